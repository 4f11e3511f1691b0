package load

import "context"

// A future is work that runs by itself, so that whoever waits for it can give up.
type future[T any] struct {
	done     chan struct{}
	value    T
	panicked any
}

func begin[T any](work func() T) *future[T] {
	f := &future[T]{done: make(chan struct{})}
	go func() {
		defer close(f.done)
		defer func() { f.panicked = recover() }()
		f.value = work()
	}()
	return f
}

// await returns the value, or the context's error. A panic of the work becomes the waiter's.
func (f *future[T]) await(ctx context.Context) (value T, err error) {
	select {
	case <-f.done:
	case <-ctx.Done():
		return value, ctx.Err()
	}
	if f.panicked != nil {
		panic(f.panicked)
	}
	return f.value, nil
}

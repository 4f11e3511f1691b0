package ppq

// A heap is a binary min-heap by cost. Unlike container/heap it does not box
// its items, and calls a function only to break a tie.
type heap[T any] struct {
	items []entry[T]
	// before orders items of equal cost; nil leaves them in any order.
	before func(a, b T) bool
}

type entry[T any] struct {
	cost  cost
	value T
}

func (h *heap[T]) empty() bool { return len(h.items) == 0 }

func (h *heap[T]) least() cost { return h.items[0].cost }

func (h *heap[T]) less(a, b *entry[T]) bool {
	if a.cost != b.cost || h.before == nil {
		return a.cost.less(b.cost)
	}
	return h.before(a.value, b.value)
}

func (h *heap[T]) push(c cost, value T) {
	h.items = append(h.items, entry[T]{c, value})
	for i := len(h.items) - 1; i > 0; {
		up := (i - 1) / 2
		if !h.less(&h.items[i], &h.items[up]) {
			break
		}
		h.items[i], h.items[up] = h.items[up], h.items[i]
		i = up
	}
}

func (h *heap[T]) pop() (cost, T) {
	top, last := h.items[0], len(h.items)-1
	h.items[0], h.items[last] = h.items[last], entry[T]{}
	h.items = h.items[:last]
	for i := 0; 2*i+1 < last; {
		down := 2*i + 1
		if down+1 < last && h.less(&h.items[down+1], &h.items[down]) {
			down++
		}
		if !h.less(&h.items[down], &h.items[i]) {
			break
		}
		h.items[i], h.items[down] = h.items[down], h.items[i]
		i = down
	}
	return top.cost, top.value
}

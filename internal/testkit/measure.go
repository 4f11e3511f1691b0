package testkit

import (
	"cmp"
	"runtime"
	"runtime/metrics"
	"slices"
	"time"
)

// Quantile returns the value below which a share of the values lie.
func Quantile[T cmp.Ordered](values []T, share float64) T {
	return slices.Sorted(slices.Values(values))[min(int(share*float64(len(values))), len(values)-1)]
}

// Best returns the least time that do takes in some tries, in seconds.
func Best(tries int, do func()) float64 {
	best := time.Hour
	for range tries {
		start := time.Now()
		do()
		best = min(best, time.Since(start))
	}
	return best.Seconds()
}

// Allocated returns the bytes that do allocates. Unlike a time, that is the
// same on a busy machine.
func Allocated(do func()) float64 {
	var before, after runtime.MemStats
	runtime.ReadMemStats(&before)
	do()
	runtime.ReadMemStats(&after)
	return float64(after.TotalAlloc - before.TotalAlloc)
}

// PeakHeap returns how far the heap grew while do ran, in megabytes. That
// counts garbage not yet collected.
func PeakHeap(do func()) float64 {
	heap := func() uint64 {
		sample := []metrics.Sample{{Name: "/memory/classes/heap/objects:bytes"}}
		metrics.Read(sample)
		return sample[0].Value.Uint64()
	}
	runtime.GC()
	before, done, peak := heap(), make(chan struct{}), make(chan uint64)
	go func() {
		most := before
		for tick := time.Tick(time.Millisecond); ; most = max(most, heap()) {
			select {
			case <-tick:
			case <-done:
				peak <- max(most, heap())
				return
			}
		}
	}()
	do()
	close(done)
	return float64(<-peak-before) / (1 << 20)
}

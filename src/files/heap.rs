//! The peak of allocated memory. The crates for this either cannot reset their peak, or copy on every resize,
//! which would count an array twice when an algorithm shrinks it.

use std::alloc::{GlobalAlloc, Layout, System};
use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};

static IN_USE: AtomicUsize = AtomicUsize::new(0);
static PEAK: AtomicUsize = AtomicUsize::new(0);

/// The system's allocator, with its bytes counted.
pub struct CountingAllocator;

fn counted(block: *mut u8, freed: usize, taken: usize) -> *mut u8 {
    if !block.is_null() {
        IN_USE.fetch_sub(freed, Relaxed);
        PEAK.fetch_max(IN_USE.fetch_add(taken, Relaxed) + taken, Relaxed);
    }
    block
}

// SAFETY: each method hands its arguments to `System`, and returns its result unchanged.
unsafe impl GlobalAlloc for CountingAllocator {
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        counted(unsafe { System.alloc(layout) }, 0, layout.size())
    }

    unsafe fn realloc(&self, block: *mut u8, layout: Layout, size: usize) -> *mut u8 {
        counted(unsafe { System.realloc(block, layout, size) }, layout.size(), size)
    }

    unsafe fn dealloc(&self, block: *mut u8, layout: Layout) {
        IN_USE.fetch_sub(layout.size(), Relaxed);
        unsafe { System.dealloc(block, layout) }
    }
}

/// The most bytes that `work` held at once. It is 0 unless this is the global allocator.
pub fn peak_of(work: impl FnOnce()) -> usize {
    let before = IN_USE.load(Relaxed);
    PEAK.store(before, Relaxed);
    work();
    PEAK.load(Relaxed) - before
}

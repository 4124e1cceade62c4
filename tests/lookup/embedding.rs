//! What a program that embeds the lookups relies on.

use std::alloc::{GlobalAlloc, Layout, System};
use std::cell::Cell;
use weibull_lookup::{Design, Error, FitTest, Plan, Source, Tables};

thread_local! {
    static ALLOCATIONS: Cell<u64> = const { Cell::new(0) };
}

struct Counting;

#[global_allocator]
static ALLOCATOR: Counting = Counting;

// SAFETY: every call goes to the system's allocator unchanged.
#[allow(unsafe_code)]
unsafe impl GlobalAlloc for Counting {
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        ALLOCATIONS.set(ALLOCATIONS.get() + 1);
        // SAFETY: the caller's promises are passed on.
        unsafe { System.alloc(layout) }
    }

    unsafe fn dealloc(&self, pointer: *mut u8, layout: Layout) {
        // SAFETY: the caller's promises are passed on.
        unsafe { System.dealloc(pointer, layout) }
    }
}

#[test]
fn a_table_lookup_does_not_allocate() -> Result<(), Error> {
    Design::new(5, 5)?.shape(0.5)?;
    let before = ALLOCATIONS.get();
    let (design, complete) = (Design::new(200, 37)?, Design::new(37, 37)?);
    let answers = [
        design.shape(0.95)?,
        design.scale_level(0.1)?,
        design.tolerance(0.1, 0.95)?,
        design.reliability(0.9, 0.95)?,
        design.prediction(Plan::new(2, 3, 8)?, 0.95)?,
        design.shape_ratio(&complete, 0.95)?,
        design.unbiasing()?,
        complete.fit_test_level(FitTest::Ad, 0.5)?,
    ];
    assert_eq!(ALLOCATIONS.get(), before);
    assert!(answers.iter().all(|factor| factor.source == Source::Table));
    std::hint::black_box(Box::new(answers));
    assert_eq!(ALLOCATIONS.get(), before + 1);
    Ok(())
}

#[test]
fn threads_share_a_design_and_agree() {
    let design = Design::new(14, 11).unwrap();
    let ask = || [0.95, 1e-5].map(|level| design.tolerance(0.1, level).unwrap());
    let answers: Vec<_> = std::thread::scope(|scope| {
        let threads: Vec<_> = (0..8).map(|_| scope.spawn(ask)).collect();
        threads.into_iter().map(|thread| thread.join().unwrap()).collect()
    });
    for [tabulated, simulated] in answers {
        assert_eq!(tabulated, ask()[0]);
        // This thread would read the others' simulation from the cache.
        crate::assert_pinned(simulated, 0.48009169062481827);
    }
}

#[test]
fn the_embedded_tables_are_the_folder_and_at_most_their_budget() {
    let folder = concat!(env!("CARGO_MANIFEST_DIR"), "/tables");
    assert_eq!(Tables::embedded().version(), Tables::from_dir(folder).unwrap().version());
    let size = |prefixes: &[&str]| {
        let entries = std::fs::read_dir(folder).unwrap().map(Result::unwrap);
        let is_wanted = |name: &str| prefixes.iter().any(|prefix| name.starts_with(prefix));
        let wanted = entries.filter(|entry| is_wanted(entry.file_name().to_str().unwrap()));
        wanted.map(|entry| entry.metadata().unwrap().len()).sum::<u64>()
    };
    assert!((500_000..=1_300_000).contains(&size(&["tolerance-", "fit.", "later-failures"])));
    assert!(size(&[""]) <= 3_200_000);
}

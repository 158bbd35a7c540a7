//! The items of a parallel map, in a form that hides their types from the code that shares them out.
//!
//! Every algorithm maps over many kinds of item, for each field type, so whatever is generic here is compiled hundreds of
//! times.

/// Work that runs once, on any thread.
pub(crate) trait Task: Send {
    fn run(&mut self);
}

struct Application<'a, T, R> {
    work: &'a (dyn Fn(T) -> R + Sync),
    item: Option<T>,
    result: Option<R>,
}

impl<T: Send, R: Send> Task for Application<'_, T, R> {
    fn run(&mut self) {
        if let Some(item) = self.item.take() {
            self.result = Some((self.work)(item));
        }
    }
}

/// Something that runs each of some tasks.
pub(crate) trait Runner {
    fn run_all(&self, tasks: Vec<&mut dyn Task>);
}

/// The results of `work` on the items that `next` yields, in order.
#[inline(never)]
pub(crate) fn map<T: Send, R: Send>(
    next: &mut dyn FnMut() -> Option<T>,
    work: &(dyn Fn(T) -> R + Sync),
    runner: &dyn Runner,
) -> Vec<R> {
    let mut applications = Vec::new();
    while let item @ Some(_) = next() {
        let result = None;
        applications.push(Application { work, item, result });
    }
    let mut tasks: Vec<&mut dyn Task> = Vec::with_capacity(applications.len());
    for application in &mut applications {
        tasks.push(application);
    }
    runner.run_all(tasks);

    let mut results = Vec::with_capacity(applications.len());
    for application in &mut applications {
        results.push(application.result.take().expect("each task ran"));
    }
    results
}

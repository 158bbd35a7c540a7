//! The start of every public computation: its threads, and its folder of checkpoints.

use dense_la::checkpoint::{Folder, Scope};

use crate::{description::Description, error::Error, options::Options};

impl Options {
    /// The options for one computation, which `describe` describes. They hold the folder's lock while they live.
    pub(crate) fn start(&self, describe: &dyn Fn(&mut Description)) -> Result<Self, Error> {
        let mut options = self.clone();
        let path = options.checkpoint.take();

        let mut description = Description::new(path.is_some());
        describe(&mut description);
        description.options(self);
        self.ctx.note(|| description.summary());

        if description.is_tiny() {
            options.ctx = options.ctx.with_threads(1);
        }
        if let Some((path, identity)) = path.zip(description.identity()) {
            let ctx = self.ctx.clone();
            let folder = Folder::open(&path, &identity, Box::new(move |message| ctx.warn(message)));
            let scope =
                Scope::in_folder(folder.map_err(|error| Error::Checkpoint(error.to_string()))?);
            self.ctx.note(|| {
                format!(
                    "checkpoints found in {}: {}",
                    path.display(),
                    scope.keys().len()
                )
            });
            options.ctx = options.ctx.with_scope(scope);
        }
        Ok(options)
    }
}

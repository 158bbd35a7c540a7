use std::path::PathBuf;

/// Why a folder cannot hold a run's checkpoints. The folder is left as it was.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum Error {
    /// It belongs to another input or task.
    #[error("the checkpoint folder {} belongs to {owner}; name another folder, or remove this one", path.display())]
    Foreign {
        /// The folder.
        path: PathBuf,
        /// What it belongs to.
        owner: String,
    },
    /// A live run holds it.
    #[error("the checkpoint folder {} is in use by a run that has not ended", path.display())]
    InUse {
        /// The folder.
        path: PathBuf,
    },
    /// The system refused.
    #[error("cannot use the checkpoint folder {}: {reason}", path.display())]
    Unusable {
        /// The folder.
        path: PathBuf,
        /// The system's words.
        reason: String,
    },
}

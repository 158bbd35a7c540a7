//! A folder as a store: one run at a time, one input for good, and no file touched that is not ours.

use std::{
    collections::BTreeSet,
    fs::{self, File, TryLockError},
    io::{self, ErrorKind},
    path::{Path, PathBuf},
    sync::{
        Mutex,
        atomic::{AtomicBool, AtomicU64, Ordering},
    },
    time::{Duration, Instant},
};

use crate::{
    Error, Reader, Writer,
    frame::{self, Frame, Spool},
    store::{Store, lock},
};

/// A file's name is its key and this.
const EXTENSION: &str = "fglm-checkpoint";
/// A file has this extension until it is whole.
const UNFINISHED: &str = ".fglm-unfinished";
/// The empty file that a live run keeps locked. The system frees the lock however the run ends.
const LOCK: &str = "fglm-lock";
/// The key of the file that describes the run.
const RUN: &str = "run.";
/// From this age on, a run waits for its files to reach the disk. Before it, a power cut loses less than waiting would.
const DURABLE_AGE: Duration = Duration::from_secs(30);
/// A run that was just killed holds its lock until the system has taken back its memory.
const LOCK_PATIENCE: Duration = Duration::from_secs(1);

/// What a folder belongs to.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Identity {
    /// The task in a few words, for messages.
    pub description: String,
    /// Of the task and its whole input.
    pub digest: u128,
}

/// A locked folder of checkpoints.
pub struct Folder {
    path: PathBuf,
    run: u128,
    /// The keys that have a file, so that a step that was never saved costs no call to the system.
    keys: Mutex<BTreeSet<String>>,
    warn: Box<dyn Fn(&str) + Send + Sync>,
    /// Whether the last save failed, so that a full disk gives one warning.
    is_failing: AtomicBool,
    files_written: AtomicU64,
    opened: Instant,
    _lock: Option<File>,
}

impl Folder {
    /// Creates or reopens the folder. Later trouble with it goes to `warn`, and the computation goes on.
    ///
    /// # Errors
    /// If it belongs to another input or task, a live run holds it, or it cannot be written for any reason but a full
    /// disk.
    pub fn open(
        path: &Path,
        identity: &Identity,
        warn: Box<dyn Fn(&str) + Send + Sync>,
    ) -> Result<Self, Error> {
        let mut folder = Self {
            path: path.to_owned(),
            run: identity.digest,
            keys: Mutex::default(),
            warn,
            is_failing: AtomicBool::new(false),
            files_written: AtomicU64::new(0),
            opened: Instant::now(),
            _lock: None,
        };
        // Look before locking, so that a foreign folder does not even gain a lock file.
        folder.check_owner(identity)?;
        match fs::create_dir_all(path).and_then(|()| folder.take_lock()) {
            Ok(file) => folder._lock = Some(file),
            Err(error) if error.kind() == ErrorKind::WouldBlock => {
                return Err(Error::InUse {
                    path: path.to_owned(),
                });
            }
            Err(error) => return folder.bear(&error).map(|()| folder),
        }

        let is_described = folder.check_owner(identity)?;
        for name in folder.names()?.iter().filter(|name| is_unfinished(name)) {
            _ = fs::remove_file(path.join(name));
        }
        let describe = &mut |writer: &mut Writer| writer.raw(identity.description.as_bytes());
        if !is_described && let Err(error) = folder.write(RUN, describe) {
            folder.bear(&error)?;
        }
        folder.opened = Instant::now();
        Ok(folder)
    }

    /// Lists the keys, and refuses the folder if it is another run's. Returns whether its description is intact.
    fn check_owner(&self, identity: &Identity) -> Result<bool, Error> {
        let names = self.names()?;
        let keys = names.iter().filter_map(|name| name.strip_suffix(EXTENSION));
        let keys: BTreeSet<String> = keys
            .filter(|key| key.ends_with('.') && *key != RUN)
            .map(String::from)
            .collect();

        // Every file names its run, so any intact one can stand in for a damaged description.
        let description = self.read(RUN);
        let is_described = description.is_some();
        let witness = description.or_else(|| keys.iter().find_map(|key| self.read(key)));
        *lock(&self.keys) = keys;

        let owner = match witness {
            Some(frame) if frame.version > frame::VERSION => {
                format!(
                    "a later release, with version {} of the format",
                    frame.version
                )
            }
            Some(frame) if frame.run != self.run => {
                let task = is_described.then(|| io::read_to_string(frame.content).ok());
                match task.flatten() {
                    Some(task) if task == identity.description => {
                        format!("another input for `{task}`")
                    }
                    Some(task) => {
                        format!("the task `{task}`, and this is `{}`", identity.description)
                    }
                    None => "another input or task".to_owned(),
                }
            }
            _ => return Ok(is_described),
        };
        Err(Error::Foreign {
            path: self.path.clone(),
            owner,
        })
    }

    fn names(&self) -> Result<Vec<String>, Error> {
        match fs::read_dir(&self.path) {
            Ok(entries) => Ok(entries
                .filter_map(|entry| entry.ok()?.file_name().into_string().ok())
                .collect()),
            Err(error) if error.kind() == ErrorKind::NotFound => Ok(Vec::new()),
            Err(error) => Err(self.unusable(&error)),
        }
    }

    /// Fails with `WouldBlock` if a live run holds the lock.
    fn take_lock(&self) -> io::Result<File> {
        let file = File::options()
            .append(true)
            .create(true)
            .open(self.path.join(LOCK))?;
        loop {
            match file.try_lock() {
                Ok(()) => return Ok(file),
                Err(TryLockError::WouldBlock) if self.opened.elapsed() < LOCK_PATIENCE => {
                    std::thread::sleep(LOCK_PATIENCE / 50);
                }
                Err(TryLockError::WouldBlock) => return Err(ErrorKind::WouldBlock.into()),
                // Some cluster file systems have no locks. Two runs in one folder would still read only whole files.
                Err(TryLockError::Error(error)) => {
                    let path = self.path.display();
                    (self.warn)(&format!(
                        "cannot lock the checkpoint folder {path}: {error}"
                    ));
                    return Ok(file);
                }
            }
        }
    }

    /// While opening, a full disk is a warning, and anything else an error.
    fn bear(&self, error: &io::Error) -> Result<(), Error> {
        match error.kind() {
            ErrorKind::StorageFull | ErrorKind::QuotaExceeded | ErrorKind::FileTooLarge => {
                self.warn_of_failure(error);
                Ok(())
            }
            _ => Err(self.unusable(error)),
        }
    }

    fn unusable(&self, error: &io::Error) -> Error {
        Error::Unusable {
            path: self.path.clone(),
            reason: error.to_string(),
        }
    }

    fn warn_of_failure(&self, error: &io::Error) {
        if !self.is_failing.swap(true, Ordering::Relaxed) {
            let path = self.path.display();
            (self.warn)(&format!(
                "cannot save a checkpoint in {path}: {error}. The computation goes on."
            ));
        }
    }

    fn file(&self, key: &str) -> PathBuf {
        self.path.join(format!("{key}{EXTENSION}"))
    }

    fn read(&self, key: &str) -> Option<Frame> {
        Frame::open(&self.file(key), key)
    }

    /// Replaces the key's file in one step, or leaves it as it was.
    fn write(&self, key: &str, write: &mut dyn FnMut(&mut Writer)) -> io::Result<()> {
        let number = self.files_written.fetch_add(1, Ordering::Relaxed);
        let temporary = self
            .path
            .join(format!("{}-{number}{UNFINISHED}", std::process::id()));
        let file = File::create_new(&temporary)?;
        let fill = || {
            let file = Writer::spooling(Spool::new(file), write).finish(self.run, key)?;
            if self.opened.elapsed() >= DURABLE_AGE {
                file.sync_data()?;
            }
            fs::rename(&temporary, self.file(key))
        };
        fill().inspect_err(|_| _ = fs::remove_file(&temporary))
    }
}

/// Whether [`Folder::write`] gives such names to its temporary files.
fn is_unfinished(name: &str) -> bool {
    let numbers = name
        .strip_suffix(UNFINISHED)
        .and_then(|stem| stem.split_once('-'));
    numbers.is_some_and(|(process, count)| {
        process.parse::<u32>().is_ok() && count.parse::<u64>().is_ok()
    })
}

impl Store for Folder {
    fn load(&self, key: &str) -> Option<Reader<'static>> {
        if !lock(&self.keys).contains(key) {
            return None;
        }
        let frame = self
            .read(key)
            .filter(|frame| frame.run == self.run && frame.version == frame::VERSION);
        if frame.is_none() {
            let file = self.file(key);
            (self.warn)(&format!(
                "the checkpoint {} is damaged, so its work is done again",
                file.display()
            ));
            self.remove(key);
        }
        frame.map(|frame| Reader::of(Box::new(frame.content), frame.length))
    }

    fn save(&self, key: &str, write: &mut dyn FnMut(&mut Writer)) {
        match self.write(key, write) {
            Ok(()) => {
                lock(&self.keys).insert(key.to_owned());
                self.is_failing.store(false, Ordering::Relaxed);
            }
            Err(error) => self.warn_of_failure(&error),
        }
    }

    fn remove(&self, key: &str) {
        if lock(&self.keys).remove(key) {
            _ = fs::remove_file(self.file(key));
        }
    }

    fn keys(&self, prefix: &str) -> Vec<String> {
        let keys = lock(&self.keys);
        let following = keys.range(prefix.to_owned()..);
        following
            .take_while(|key| key.starts_with(prefix))
            .cloned()
            .collect()
    }
}

//! One process's run, from the arguments to the exit status.

use std::{ffi::OsString, sync::Arc};

use gb_fglm::Context;

use crate::{
    arguments::Common,
    cli::Cli,
    execution::execute,
    failure::Failure,
    monitor::Monitor,
    process::{self, MemoryLimit},
    session::Session,
};

const REFUSED: u8 = 1;

/// The part that this process plays in a job. The defaults are for a process on its own.
pub trait Role {
    /// How many of the job's processes share this machine's cores and memory.
    fn processes_on_host(&self) -> usize {
        1
    }

    /// Tells the context who watches it.
    fn watch(&self, ctx: Context, monitor: &Arc<Monitor>) -> Context {
        ctx.with_observer(monitor.clone())
    }

    /// Whether this process saves and resumes.
    fn keeps_checkpoints(&self) -> bool {
        true
    }

    fn perform(&self, cli: &Cli, session: Session, monitor: &Monitor) -> Result<(), Failure> {
        execute(cli, &session, monitor)
    }

    /// Says why the run failed.
    fn complain(&self, message: &str, monitor: &Monitor) {
        monitor.say(message);
    }
}

pub struct Alone;

impl Role for Alone {}

pub fn run(arguments: Vec<OsString>, role: &dyn Role) -> u8 {
    let mut cli = match Cli::from_arguments(arguments) {
        Ok(cli) => cli,
        Err(usage) => {
            _ = usage.print();
            return usage.exit_code() as u8;
        }
    };
    cli.common.checkpoint.take_if(|_| !role.keeps_checkpoints());
    let _signals = process::Signals::catch();
    let monitor = Arc::new(Monitor::new(cli.common.verbose));
    let limit = MemoryLimit::new(cli.common.max_memory, role.processes_on_host());

    let result = context(&cli.common, limit, role).and_then(|ctx| {
        let _enforced = process::enforce(limit, ctx.threads());
        let ctx = role.watch(ctx, &monitor);
        ctx.note(|| settings(&ctx, limit));
        role.perform(&cli, Session::new(&cli.input, &cli.common, ctx), &monitor)
    });
    monitor.clear();
    match result {
        Ok(()) => return 0,
        Err(Failure::Refused(message)) => role.complain(&message, &monitor),
        Err(Failure::Memory(message)) => {
            role.complain(&format!("{message} ({})", limit.origin), &monitor)
        }
        Err(Failure::ClosedPipe) => {}
    }
    REFUSED
}

fn context(common: &Common, limit: MemoryLimit, role: &dyn Role) -> Result<Context, Failure> {
    let ctx = Context::new()
        .with_memory_limit(limit.bytes)
        .with_memory_gauge(process::memory_held);
    let threads = match common.threads {
        Some(threads) => threads.into(),
        None => process::share_of_cores(ctx.threads(), role.processes_on_host()),
    };
    let ctx = ctx.with_threads(threads);
    match common.kernel {
        Some(kernel) => Ok(ctx.with_instructions(kernel)?),
        None => Ok(ctx),
    }
}

/// The first line of the log.
fn settings(ctx: &Context, limit: MemoryLimit) -> String {
    format!(
        "version {}, threads: {}, kernel: {}, memory limit: {} MB ({})",
        env!("CARGO_PKG_VERSION"),
        ctx.threads(),
        ctx.instructions(),
        limit.bytes / 1_000_000,
        limit.origin
    )
}

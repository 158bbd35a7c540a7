use crate::InstructionSet;

/// Why an operation gave no result.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum Error {
    /// The matrix has no inverse.
    #[error("the matrix is singular: row {row} (from 0) depends on the others")]
    Singular {
        /// A dependent row.
        row: usize,
    },
    /// The system has no solution.
    #[error("right-hand side {index} (from 0) has no solution")]
    Inconsistent {
        /// The first right-hand side without one.
        index: usize,
    },
    /// The processor lacks the instructions that were asked for.
    #[error("this processor does not have the {0} instructions")]
    Unsupported(InstructionSet),
    /// The name is not that of an [`InstructionSet`].
    #[error("`{0}` is not a kernel; use portable, avx2, avx512 or avx512-ifma")]
    UnknownInstructionSet(String),
    /// The observer asked to stop.
    #[error("cancelled")]
    Cancelled,
    /// An estimate of the memory needed is past the context's limit.
    #[error("this needs about {} MB of memory, past the limit of {} MB", needed.div_ceil(1_000_000), limit / 1_000_000)]
    #[non_exhaustive]
    Memory {
        /// The estimate, in bytes.
        needed: u64,
        /// The limit, in bytes.
        limit: u64,
    },
}

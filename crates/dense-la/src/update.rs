use ff::Field;

/// What becomes of the destination of an operation.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Update {
    /// It is overwritten by the result.
    Set,
    /// The result is added to it.
    Add,
    /// The result is subtracted from it.
    Sub,
}

impl Update {
    #[inline(always)]
    pub(crate) fn apply<F: Field>(self, field: &F, target: &mut F::Elem, value: F::Elem) {
        *target = match self {
            Self::Set => value,
            Self::Add => field.add(*target, value),
            Self::Sub => field.sub(*target, value),
        };
    }

    #[inline(always)]
    pub(crate) fn apply_to_slice<F: Field>(
        self,
        field: &F,
        targets: &mut [F::Elem],
        values: &[F::Elem],
    ) {
        match self {
            Self::Set => targets.copy_from_slice(values),
            Self::Add => {
                for (target, &value) in targets.iter_mut().zip(values) {
                    *target = field.add(*target, value);
                }
            }
            Self::Sub => {
                for (target, &value) in targets.iter_mut().zip(values) {
                    *target = field.sub(*target, value);
                }
            }
        }
    }

    /// The update for the terms of a sum after the first.
    #[inline]
    pub(crate) fn continued(self) -> Self {
        if self == Self::Set { Self::Add } else { self }
    }
}

//! Which type holds which field.

/// Evaluates `$body` with `$field` bound to the smallest field type that holds the document's field.
macro_rules! with_field {
    ($document:expr, |$field:ident| $body:expr) => {{
        macro_rules! over {
            ($value:expr) => {{
                let $field = &$value;
                Ok(Self::from($body?))
            }};
        }
        let $crate::text::FieldSpec {
            characteristic: p,
            extension,
        } = $document.field(None)?;
        let word = p.to_u64().unwrap_or(0);
        match extension.map(|(_, coefficients)| coefficients) {
            None => match p.bits() {
                0 => over!($crate::Rationals),
                ..=32 => over!(ff::Fp32::new(word as u32)?),
                ..=64 => over!(ff::Fp64::new(word)?),
                ..=128 => over!(ff::FpBig::<2>::new(&p)?),
                ..=256 => over!(ff::FpBig::<4>::new(&p)?),
                ..=384 => over!(ff::FpBig::<6>::new(&p)?),
                _ => over!(ff::FpBig::<9>::new(&p)?),
            },
            Some(f) => {
                let exponents: Vec<usize> = (0..f.len()).filter(|&e| f[e] != 0).collect();
                match (word, f.len() - 1) {
                    (2, ..=64) => over!(ff::Gf2k::<1>::new(&exponents)?),
                    (2, ..=192) => over!(ff::Gf2k::<3>::new(&exponents)?),
                    (2, _) => over!(ff::Gf2k::<9>::new(&exponents)?),
                    (_, ..=4) => over!(ff::FpExt::<4>::new(ff::Fp64::new(word)?, &f)?),
                    _ => over!(ff::FpExt::<12>::new(ff::Fp64::new(word)?, &f)?),
                }
            }
        }
    }};
}

pub(super) use with_field;

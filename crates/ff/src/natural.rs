use std::{fmt, str::FromStr};

use crypto_bigint::{U64, U576};
use crypto_primes::Flavor;
use dashu_int::{UBig, ops::BitTest};

use crate::{Error, MAX_BITS};

/// A natural number of any size: a characteristic, an exponent or a residue.
///
/// It parses from decimal, or from hexadecimal after `0x`.
#[derive(Clone, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Natural(pub(crate) UBig);

impl Natural {
    /// The number with these base-2^64 digits, least significant first.
    pub fn from_limbs(limbs: &[u64]) -> Self {
        let bytes: Vec<u8> = limbs.iter().flat_map(|limb| limb.to_le_bytes()).collect();
        Self::from_le_bytes(&bytes)
    }

    /// The number with these bytes, least significant first.
    pub fn from_le_bytes(bytes: &[u8]) -> Self {
        Self(UBig::from_le_bytes(bytes))
    }

    /// The bytes, least significant first, up to the last nonzero one.
    pub fn to_le_bytes(&self) -> Vec<u8> {
        self.0.to_le_bytes().into_vec()
    }

    /// The value, if it fits a word.
    pub fn to_u64(&self) -> Option<u64> {
        u64::try_from(&self.0).ok()
    }

    /// The number of binary digits; 0 for zero.
    pub fn bits(&self) -> usize {
        self.0.bit_len()
    }

    /// The binary digit of weight 2^`index`.
    pub fn bit(&self, index: usize) -> bool {
        self.0.bit(index)
    }

    /// The base-2^64 digits, least significant first.
    pub(crate) fn limbs(&self) -> Vec<u64> {
        let limb = |bytes: &[u8]| {
            bytes
                .iter()
                .rev()
                .fold(0, |limb, &byte| limb << 8 | u64::from(byte))
        };
        self.0.to_le_bytes().chunks(8).map(limb).collect()
    }

    /// The lowest `N` base-2^64 digits.
    pub(crate) fn low_limbs<const N: usize>(&self) -> [u64; N] {
        let limbs = self.limbs();
        std::array::from_fn(|i| limbs.get(i).copied().unwrap_or(0))
    }

    /// The Baillie–PSW test: exact below 2^64, and with no known counterexample above.
    pub(crate) fn check_prime(&self, limit: usize) -> Result<(), Error> {
        let bits = self.bits();
        let limit = limit.min(MAX_BITS);
        if bits > limit {
            return Err(Error::ModulusTooLarge { bits, limit });
        }
        let prime = match self.to_u64() {
            Some(word) => crypto_primes::is_prime(Flavor::Any, &U64::from_u64(word)),
            None => {
                let mut bytes = self.to_le_bytes();
                bytes.resize(MAX_BITS / 8, 0);
                crypto_primes::is_prime(Flavor::Any, &U576::from_le_slice(&bytes))
            }
        };
        if prime {
            Ok(())
        } else {
            Err(Error::NotPrime(self.clone()))
        }
    }
}

impl From<u64> for Natural {
    fn from(value: u64) -> Self {
        Self(value.into())
    }
}

impl FromStr for Natural {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self, Error> {
        let hexadecimal = text.strip_prefix("0x").or(text.strip_prefix("0X"));
        let digits = hexadecimal.unwrap_or(text);
        let radix = if hexadecimal.is_some() { 16 } else { 10 };
        let value = UBig::from_str_radix(digits, radix)
            .ok()
            .filter(|_| digits.chars().all(|c| c.is_digit(radix)));
        value
            .map(Self)
            .ok_or_else(|| Error::NotANumber(text.to_owned()))
    }
}

impl fmt::Display for Natural {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.to_u64() {
            Some(word) => fmt::Display::fmt(&word, f),
            None => fmt::Display::fmt(&self.0, f),
        }
    }
}

impl fmt::Debug for Natural {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}

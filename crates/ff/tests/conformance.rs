//! One suite that every field type passes.

use dashu_int::UBig;
use ff::{
    Crt, Error, Field, Fp32, Fp64, FpBig, FpExt, Gf2k, Multiword4, Multiword12, Natural, Sampler,
};
use quickcheck::{Gen, QuickCheck};

fn big(n: &Natural) -> UBig {
    UBig::from_le_bytes(&n.to_le_bytes())
}

fn power_of_two_minus(bits: usize, offset: u64) -> Natural {
    Natural::from_le_bytes(&((UBig::ONE << bits) - offset).to_le_bytes())
}

/// The polynomial a·x^(k-1), which has 2k - 1 coefficients, takes its value at the generator.
fn folds_coordinates<F: Field>(f: &F, a: F::Elem) {
    let shift = f.degree() - 1;
    let mut coefficients = vec![0; shift + f.degree()];
    f.write_coordinates(a, &mut coefficients[shift..]);
    assert_eq!(f.at_generator(&coefficients[shift..]), a);
    let power = f.pow(f.generator(), &(shift as u64).into());
    assert_eq!(f.at_generator(&coefficients), f.mul(a, power));
}

fn conforms<F: Field>(f: F) {
    let mut sampler = Sampler::new(7);
    let p = f.characteristic();
    let mut values = vec![
        f.zero(),
        f.one(),
        f.neg(f.one()),
        f.generator(),
        f.integer(u64::MAX),
    ];
    values.extend((0..12).map(|_| f.random(&mut sampler)));
    assert!(f.is_zero(f.natural(&p)));
    for &a in &values {
        assert_eq!(f.pow(a, &f.size()), a, "Fermat in {f:?}");
        assert_eq!(
            f.inv(a).map(|inverse| f.mul(a, inverse)),
            (!f.is_zero(a)).then(|| f.one())
        );
        let coordinates = (0..f.degree())
            .rev()
            .map(|i| f.natural(&f.coordinate(a, i)));
        assert_eq!(
            coordinates.fold(f.zero(), |sum, c| f.add(f.mul(sum, f.generator()), c)),
            a
        );
        assert!(f.contains(a));
        if p.bits() <= 64 {
            folds_coordinates(&f, a);
        }
        for &b in &values {
            let c = f.random(&mut sampler);
            assert_eq!(f.add(f.sub(a, b), b), a);
            assert_eq!(f.mul(a, b), f.mul(b, a));
            assert_eq!(f.mul(f.mul(a, b), c), f.mul(a, f.mul(b, c)));
            assert_eq!(f.mul(f.add(a, b), c), f.add(f.mul(a, c), f.mul(b, c)));
            if f.degree() == 1 {
                let residue = |x| big(&f.coordinate(x, 0));
                assert_eq!(residue(f.mul(a, b)), residue(a) * residue(b) % big(&p));
                assert_eq!(residue(f.add(a, b)), (residue(a) + residue(b)) % big(&p));
            }
        }
    }
    let count = f.size().to_u64().map_or(300, |size| size.min(300));
    assert_eq!(
        (0..count)
            .map(|i| f.nth(i))
            .collect::<std::collections::HashSet<_>>()
            .len() as u64,
        count
    );
    for terms in [values, vec![f.neg(f.one()); 1024], vec![]] {
        let expected = terms
            .iter()
            .fold(f.zero(), |sum, &a| f.add(sum, f.mul(a, a)));
        assert_eq!(f.sum_of_products(&terms, &terms), expected);
        let Some(crt) = Crt::new(&f, terms.len()) else {
            continue;
        };
        let count = terms.len();
        let mut residues = vec![0; crt.primes().len() * count];
        crt.split(&terms, &mut residues, count);
        let sums = crt.primes().iter().enumerate().map(|(i, q)| {
            q.sum_of_products(&residues[i * count..][..count], &residues[i * count..])
        });
        let mut joined = [f.one()];
        crt.join(&sums.collect::<Vec<_>>(), 1, &mut joined);
        assert_eq!(joined, [expected]);
    }
}

#[test]
fn word_primes() {
    for p in [2, 3, 65521, (1 << 31) - 1, u32::MAX - 4] {
        conforms(Fp32::new(p).unwrap());
        conforms(Fp64::new(p.into()).unwrap());
    }
    for p in [
        (1 << 50) - 27,
        (1 << 63) - 25,
        (1 << 63) + 29,
        0xffff_ffff_0000_0001,
        u64::MAX - 58,
    ] {
        conforms(Fp64::new(p).unwrap());
    }
}

#[test]
fn large_primes() {
    conforms(FpBig::<2>::new(&3.into()).unwrap());
    conforms(FpBig::<2>::new(&power_of_two_minus(128, 159)).unwrap());
    conforms(FpBig::<4>::new(&power_of_two_minus(130, 5)).unwrap());
    conforms(FpBig::<4>::new(&power_of_two_minus(256, 189)).unwrap());
    conforms(FpBig::<9>::new(&power_of_two_minus(521, 1)).unwrap());
    conforms(FpBig::<9>::new(&power_of_two_minus(576, 789)).unwrap());
}

#[test]
fn extensions() {
    for exponents in [
        &[1, 0][..],
        &[2, 1, 0],
        &[8, 4, 3, 1, 0],
        &[63, 1, 0],
        &[64, 4, 3, 1, 0],
    ] {
        conforms(Gf2k::<1>::new(exponents).unwrap());
        conforms(Gf2k::<2>::new(exponents).unwrap());
    }
    conforms(Gf2k::<2>::new(&[128, 7, 2, 1, 0]).unwrap());
    conforms(Gf2k::<9>::new(&[571, 10, 5, 2, 0]).unwrap());
    conforms(FpExt::<4>::new(Fp64::new(3).unwrap(), &[2, 0, 2]).unwrap());
    conforms(FpExt::<4>::new(Fp64::new(5).unwrap(), &[2, 1]).unwrap());
    let goldilocks = Fp64::new(0xffff_ffff_0000_0001).unwrap();
    conforms(FpExt::<8>::new(goldilocks, &[goldilocks.neg(7), 0, 0, 0, 0, 0, 0, 0, 1]).unwrap());
}

#[test]
fn multiword_types_hold_each_kind_of_field() {
    let goldilocks = Fp64::new(0xffff_ffff_0000_0001).unwrap();
    for (bits, offset) in [(128, 159), (130, 5), (256, 189)] {
        conforms(Multiword4::prime(&power_of_two_minus(bits, offset)).unwrap());
    }
    for (bits, offset) in [(384, 317), (576, 789)] {
        conforms(Multiword12::prime(&power_of_two_minus(bits, offset)).unwrap());
    }
    conforms(Multiword4::binary(&[8, 4, 3, 1, 0]).unwrap());
    conforms(Multiword4::binary(&[128, 7, 2, 1, 0]).unwrap());
    conforms(Multiword12::binary(&[283, 12, 7, 5, 0]).unwrap());
    conforms(Multiword4::extension(goldilocks, &[goldilocks.neg(7), 0, 1]).unwrap());
    conforms(Multiword12::extension(Fp64::new(3).unwrap(), &[1, 2, 0, 0, 0, 1]).unwrap());
}

#[test]
fn data_outside_a_field_is_recognised() {
    assert!(!Fp32::new(7).unwrap().contains(7));
    assert!(!Fp64::new(7).unwrap().contains(7));
    let prime = Multiword4::prime(&power_of_two_minus(127, 1)).unwrap();
    assert!(!prime.contains([u64::MAX, u64::MAX >> 1, 0, 0]));
    assert!(!prime.contains([0, 0, 1, 0]));
    assert!(
        !Multiword4::binary(&[2, 1, 0])
            .unwrap()
            .contains([4, 0, 0, 0])
    );
    let nine = Multiword4::extension(Fp64::new(3).unwrap(), &[1, 0, 1]).unwrap();
    assert!(!nine.contains([0, 3, 0, 0]));
    assert!(!nine.contains([0, 0, 1, 0]));
}

#[test]
fn the_aes_field_has_its_published_product() {
    assert_eq!(
        Gf2k::<1>::new(&[8, 4, 3, 1, 0])
            .unwrap()
            .mul([0x57], [0x83]),
        [0xc1]
    );
}

#[test]
fn primality_agrees_with_trial_division() {
    for n in 0..2000u32 {
        assert_eq!(
            Fp32::new(n).is_ok(),
            n > 1 && (2..n).all(|d| n % d != 0),
            "{n}"
        );
    }
}

#[test]
fn irreducible_polynomials_are_counted_right() {
    let binary =
        |bits: usize| Gf2k::<1>::new(&(0..9).filter(|e| bits >> e & 1 == 1).collect::<Vec<_>>());
    assert_eq!((256..512).filter(|&bits| binary(bits).is_ok()).count(), 30);
    let ternary = |n: u64| {
        FpExt::<4>::new(
            Fp64::new(3).unwrap(),
            &[n % 3, n / 3 % 3, n / 9 % 3, n / 27, 1],
        )
    };
    assert_eq!((0..81).filter(|&n| ternary(n).is_ok()).count(), 18);
}

#[test]
fn refusals_name_the_cause() {
    assert_eq!(
        Fp64::new(3825123056546413051),
        Err(Error::NotPrime(3825123056546413051.into()))
    );
    assert!(matches!(
        FpBig::<2>::new(&"318665857834031151167461".parse().unwrap()),
        Err(Error::NotPrime(_))
    ));
    assert_eq!(
        FpBig::<9>::new(&power_of_two_minus(607, 1)),
        Err(Error::ModulusTooLarge {
            bits: 607,
            limit: 576
        })
    );
    assert_eq!(
        Gf2k::<1>::new(&[65, 18, 0]),
        Err(Error::Degree {
            degree: 65,
            limit: 64
        })
    );
    assert_eq!(
        FpExt::<4>::new(Fp64::new(5).unwrap(), &[1, 0, 1]),
        Err(Error::Reducible { factor_degree: 1 })
    );
    assert!("+1".parse::<Natural>().is_err() && "".parse::<Natural>().is_err());
    assert_eq!("0xff".parse(), Ok(Natural::from(255)));
}

#[test]
fn reduction_is_the_remainder() {
    fn property(x: u128) -> bool {
        [2, 65521, u32::MAX - 4]
            .iter()
            .all(|&p| u128::from(Fp32::new(p).unwrap().reduce(x)) == x % u128::from(p))
            && [2, (1 << 50) - 27, u64::MAX - 58]
                .iter()
                .all(|&p| u128::from(Fp64::new(p).unwrap().reduce(x)) == x % u128::from(p))
    }
    QuickCheck::new()
        .rng(Gen::from_size_and_seed(100, 1))
        .tests(500)
        .quickcheck(property as fn(u128) -> bool);
}

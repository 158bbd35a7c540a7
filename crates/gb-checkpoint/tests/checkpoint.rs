//! Folders, and the bytes in them.

use std::{
    collections::BTreeMap,
    fs,
    path::Path,
    sync::{Arc, Mutex},
};

use ff::{Field, Fp32, Fp64, FpBig, FpExt, Gf2k, Natural, Sampler};
use gb_checkpoint::{Error, Folder, Identity, Reader, Scope, Writer};

type Warnings = Arc<Mutex<Vec<String>>>;

fn open_as(path: &Path, task: &str, digest: u128) -> Result<(Scope, Warnings), Error> {
    let warnings = Warnings::default();
    let sink = warnings.clone();
    let identity = Identity {
        description: task.into(),
        digest,
    };
    let warn = Box::new(move |message: &str| sink.lock().unwrap().push(message.into()));
    Ok((
        Scope::always_in_folder(Folder::open(path, &identity, warn)?),
        warnings,
    ))
}

fn open(path: &Path) -> (Scope, Warnings) {
    open_as(path, "solve", 7).unwrap()
}

fn files(path: &Path) -> BTreeMap<String, Vec<u8>> {
    let entries = fs::read_dir(path).unwrap().map(Result::unwrap);
    entries
        .map(|entry| {
            (
                entry.file_name().into_string().unwrap(),
                fs::read(entry.path()).unwrap(),
            )
        })
        .collect()
}

fn save(scope: &Scope, input: u8, state: u64) {
    scope.slot("step", &input).save(|writer| writer.word(state));
}

fn load(scope: &Scope, input: u8) -> Option<u64> {
    scope.slot("step", &input).load(|reader| reader.word())
}

fn round_trip<F: Field>(field: &F) {
    let mut sampler = Sampler::new(1);
    let mut elements = vec![field.zero(), field.one(), field.neg(field.one())];
    elements.extend((0..20).map(|_| field.random(&mut sampler)));
    let mut writer = Writer::new();
    writer.elements(field, &elements);
    let bytes = writer.into_bytes();

    assert_eq!(Reader::new(&bytes).elements(field), Some(elements));
    assert_eq!(Reader::new(&bytes[..bytes.len() - 1]).elements(field), None);
    assert_eq!(Reader::new(&bytes).elements(&Fp32::new(101).unwrap()), None);
}

#[test]
fn elements_come_back_in_their_own_field_only() {
    round_trip(&Fp32::new(2).unwrap());
    round_trip(&Fp32::new(4294967291).unwrap());
    round_trip(&Fp64::new(u64::MAX - 58).unwrap());
    round_trip(&FpBig::<2>::new(&Natural::from_limbs(&[u64::MAX, u64::MAX >> 1])).unwrap());
    round_trip(&Gf2k::<3>::new(&[0, 3, 6, 7, 163]).unwrap());
    round_trip(&FpExt::<4>::new(Fp64::new(7).unwrap(), &[1, 0, 1]).unwrap());
}

#[test]
fn a_state_of_many_pieces_comes_back_from_its_file() {
    let field = FpExt::<4>::new(Fp64::new(7).unwrap(), &[2, 0, 0, 1]).unwrap();
    let elements: Vec<_> = (0..100_001).map(|i| field.nth(i % 343)).collect();
    let words: Vec<u64> = (0..70_001).map(|i| i * i).collect();
    let folder = tempfile::tempdir().unwrap();
    let mut slot = open(folder.path()).0.slot("step", &0);
    slot.save(|writer| {
        writer.elements(&field, &elements);
        writer.words(&words);
        writer.indices(&[u32::MAX, 0]);
    });
    let state =
        slot.load(|reader| Some((reader.elements(&field)?, reader.words()?, reader.indices()?)));
    assert!(state == Some((elements, words, vec![u32::MAX, 0])));
}

#[test]
fn a_length_past_the_end_allocates_nothing() {
    let bytes = u64::MAX.to_le_bytes();
    assert_eq!(Reader::new(&bytes).words(), None);
    assert_eq!(Reader::new(&bytes).bytes(), None);
}

#[test]
fn without_a_store_nothing_is_computed() {
    let scope = Scope::default();
    let mut slot = scope.slot("step", &0);
    slot.save(|_| unreachable!());
    scope.journal("primes", &0).add(|_| unreachable!());
    assert!(!slot.is_due() && slot.load(|_| Some(())).is_none());
}

#[test]
fn a_finished_step_replaces_the_steps_within_it_and_no_others() {
    let scope = Scope::in_memory();
    let mut outer = scope.slot("outer", &0);
    save(&scope, 1, 10);
    save(&Scope::within(&outer), 1, 20);
    assert_eq!(
        [
            load(&scope, 1),
            load(&Scope::within(&outer), 1),
            load(&scope, 2)
        ],
        [Some(10), Some(20), None]
    );

    outer.finish(|writer| writer.word(30));
    assert_eq!(
        [load(&scope, 1), load(&Scope::within(&outer), 1)],
        [Some(10), None]
    );
    assert_eq!(outer.load(|reader| reader.word()), Some(30));
    assert_eq!(
        outer.load(|_| Some(())),
        None,
        "a reader that leaves bytes expects another layout"
    );
}

#[test]
fn damage_at_any_byte_costs_only_that_file() {
    let folder = tempfile::tempdir().unwrap();
    let (scope, _) = open(folder.path());
    save(&scope, 1, 10);
    let (name, intact) = files(folder.path()).pop_last().unwrap();
    assert!(name.starts_with("step-"));
    save(&scope, 2, 20);
    drop(scope);

    for place in 0..intact.len() {
        let mut changed = intact.clone();
        changed[place] ^= 1;
        for damaged in [&changed, &intact[..place]] {
            fs::write(folder.path().join(&name), damaged).unwrap();
            let (scope, warnings) = open(folder.path());
            assert_eq!([load(&scope, 1), load(&scope, 2)], [None, Some(20)]);
            assert!(warnings.lock().unwrap()[0].contains("damaged"));
        }
    }
}

#[test]
fn a_foreign_or_busy_folder_is_refused_and_left_as_it_was() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path();
    let (scope, _) = open(path);
    save(&scope, 1, 10);
    fs::write(path.join("1-0.fglm-unfinished"), "being written").unwrap();
    let before = files(path);
    assert!(matches!(
        open_as(path, "solve", 7),
        Err(Error::InUse { .. })
    ));
    drop(scope);

    let refusal = |task, digest| open_as(path, task, digest).unwrap_err().to_string();
    assert!(refusal("solve", 8).contains("another input for `solve`"));
    assert!(refusal("convert", 8).contains("the task `solve`"));
    assert_eq!(files(path), before);

    fs::write(path.join("run.fglm-checkpoint"), "damaged").unwrap();
    assert!(refusal("solve", 8).contains("another input or task"));
    assert_eq!(load(&open(path).0, 1), Some(10));
}

#[test]
fn only_our_own_files_are_removed() {
    let folder = tempfile::tempdir().unwrap();
    let theirs = [
        "notes.txt",
        "notes.fglm-unfinished",
        "step-copy.fglm-checkpoint",
    ];
    for name in theirs.iter().chain(&["12-3.fglm-unfinished"]) {
        fs::write(folder.path().join(name), "text").unwrap();
    }
    let (scope, _) = open(folder.path());
    save(&scope, 1, 10);
    scope.slot("step", &1u8).discard();

    let mut left = files(folder.path());
    assert!(
        theirs
            .iter()
            .all(|name| left.remove(*name).unwrap() == b"text")
    );
    assert_eq!(
        left.keys().collect::<Vec<_>>(),
        ["fglm-lock", "run.fglm-checkpoint"]
    );
}

#[test]
fn failing_saves_give_one_warning() {
    let parent = tempfile::tempdir().unwrap();
    let path = parent.path().join("folder");
    let (scope, warnings) = open(&path);
    fs::remove_dir_all(&path).unwrap();
    (0..3).for_each(|input| save(&scope, input, 10));
    assert_eq!(load(&scope, 0), None);
    assert_eq!(warnings.lock().unwrap().len(), 1);
}

#[test]
fn the_first_version_of_the_format_is_still_written_and_read() {
    let sample = files(&Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/version-1"));
    let field = Fp32::new(65521).unwrap();

    let written = tempfile::tempdir().unwrap();
    let (scope, _) = open(written.path());
    scope
        .slot("step", &1u8)
        .save(|writer| writer.elements(&field, &[1, 65520]));
    for prime in [101, 103] {
        scope
            .journal("primes", &2u8)
            .add(|writer| writer.words(&[prime, 5]));
    }
    assert_eq!(files(written.path()), sample);

    let copy = tempfile::tempdir().unwrap();
    for (name, bytes) in sample {
        fs::write(copy.path().join(name), bytes).unwrap();
    }
    let (scope, _) = open(copy.path());
    let state = scope
        .slot("step", &1u8)
        .load(|reader| reader.elements(&field));
    assert_eq!(state, Some(vec![1, 65520]));
    let mut records = scope.journal("primes", &2u8).load(|reader| reader.words());
    records.sort();
    assert_eq!(records, [[101, 5], [103, 5]]);
}

//! Runs that are killed and resumed, and their logs.

use std::{fs, path::Path, thread, time::Duration};

use gb_fglm::ff::Sampler;

use crate::support::{BASIS, dense_basis, files, output, run, run_in, start, wait_until};

/// The names of the files that hold work.
pub fn saved_work(folder: &Path) -> Vec<String> {
    let mut names = if folder.exists() {
        files(folder)
    } else {
        Vec::new()
    };
    names.retain(|name| name.ends_with(".fglm-checkpoint") && !name.starts_with("run."));
    names
}

#[test]
fn a_run_that_is_killed_again_and_again_gives_the_same_bytes() {
    const KILLS: usize = 4;
    let mut sampler = Sampler::new(18);
    for (command, input) in [
        ("convert in --to lex", dense_basis(0, 10, 1)),
        ("solve in", dense_basis(28407454060060787, 50, 2)),
    ] {
        let folder = tempfile::tempdir().unwrap();
        let folder = folder.path();
        fs::write(folder.join("in"), input).unwrap();
        let expected = run_in(folder, command, "");
        assert_eq!(expected.0, 0, "{}", expected.2);

        let saved = folder.join("saved");
        let resumable = format!("{command} --checkpoint saved");
        for _ in 0..KILLS {
            let before = saved_work(&saved);
            let mut child = start(folder, &format!("{resumable} --threads 1 -o /dev/null"));
            wait_until(&mut child, || saved_work(&saved) != before);
            thread::sleep(Duration::from_micros(sampler.below(30_000)));
            child.kill().unwrap();
            child.wait().unwrap();
        }
        assert!(!saved_work(&saved).is_empty(), "{command} saved nothing");
        assert_eq!(
            run_in(folder, &format!("{resumable} --threads 3"), ""),
            expected
        );

        for name in saved_work(&saved) {
            let bytes = fs::read(saved.join(&name)).unwrap();
            fs::write(saved.join(&name), &bytes[..bytes.len() / 2]).unwrap();
        }
        let (status, result, errors) = run_in(folder, &resumable, "");
        assert!(
            status == 0 && result == expected.1 && errors.contains("damaged"),
            "{errors}"
        );
    }
}

#[test]
fn a_folder_serves_one_task_on_one_input() {
    let folder = tempfile::tempdir().unwrap();
    let attempt = |arguments: &str, input: &str| {
        run_in(
            folder.path(),
            &format!("{arguments} --checkpoint a/b"),
            input,
        )
    };
    let first = attempt("convert - --to lex", BASIS);
    assert_eq!(
        first,
        (0, output("convert - --to lex", BASIS), String::new())
    );

    for (arguments, input) in [
        ("convert - --to lex", &BASIS.replace("x-1", "x-2")[..]),
        ("convert - --to lex", &BASIS.replace("101", "103")),
        ("convert - --to deglex", BASIS),
        ("convert - --to lex --border", BASIS),
        ("convert - --to lex --no-verify", BASIS),
        ("solve -", BASIS),
    ] {
        let (status, _, errors) = attempt(arguments, input);
        assert!(
            status == 1 && errors.contains("checkpoint folder a/b belongs to"),
            "{arguments}: {errors}"
        );
    }
    let respelt = BASIS.replace("y^2-x-1", "100 + y*y - x");
    assert_eq!(
        attempt(
            "convert - --to lex --threads 2 --algorithm classical",
            &respelt
        ),
        first
    );
}

#[test]
fn the_log_names_the_phases_and_leaves_the_result_alone() {
    let input = dense_basis(65521, 20, 1);
    let (status, result, log) = run("convert - --to lex -v", &input);
    assert_eq!((status, result), (0, output("convert - --to lex", &input)));
    assert!(
        log.lines()
            .all(|line| line.starts_with("fglm: [") && line.contains(" MB] ")),
        "{log}"
    );
    for expected in [
        "] reading",
        "422 coefficients",
        "] writing",
        "dimension: 400",
        "] done",
    ] {
        assert!(log.contains(expected), "{expected}: {log}");
    }
}

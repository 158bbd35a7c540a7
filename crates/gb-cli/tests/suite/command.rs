//! The command as a user runs it.

use std::{
    fs,
    io::{Read, Write},
    process::Command,
};

use crate::support::{BASIS, files, output, run, run_in, start};

#[test]
fn each_command_gives_its_result() {
    let lex = output("convert - --to lex", BASIS);
    assert!(lex.ends_with("[y^4+99*y^2+100*y,\nx+100*y^2+1]:\n"));
    assert_eq!(
        output(
            "--threads 1 syzygies - --order lex --kernel portable",
            &output("matrices -", BASIS)
        ),
        lex
    );
    let solutions = output("solve -", BASIS);
    assert_eq!(solutions, "x,y\n0,100\n23,23\n79,79\n100,0\n");
    assert_eq!(output("points - --char 101 --order lex", &solutions), lex);
    assert!(output("convert - --to lex --border", BASIS).contains("5 elements"));
    assert!(output("info -", BASIS).contains("dimension D:      4\n"));
    assert!(output("completions bash", "").contains("--max-memory"));
    assert!(
        output("--help", "").contains("Examples:")
            && output("--version", "").contains(env!("CARGO_PKG_VERSION"))
    );
}

#[test]
fn every_field_type_is_reached_from_the_flags() {
    let primes = [
        "0",
        "babybear",
        "goldilocks",
        "2^127-1",
        "bn254",
        "bls12-381",
        "2^383-31",
        "2^521-1",
        "0x10001",
    ]
    .map(String::from);
    let extensions = [
        ("2", "a^8+a^4+a^3+a+1"),
        ("2", "a^163+a^7+a^6+a^3+1"),
        ("2", "a^512+a^8+a^5+a^2+1"),
        ("7", "a2+1"),
        ("goldilocks", "a^8-7"),
    ];
    for field in primes
        .into_iter()
        .chain(extensions.map(|(p, f)| format!("{p} --minpoly {f}")))
    {
        let solutions = if field.contains("minpoly") {
            "x,y\n0,a\n1,1\na,1\n"
        } else {
            "x,y\n0,5\n1,1\n5,1\n"
        };
        let ideal = output(
            &format!("points - --order grevlex --char {field}"),
            solutions,
        );
        for algorithm in ["auto", "structured", "doubling"] {
            assert_eq!(
                output(&format!("solve - --algorithm {algorithm}"), &ideal),
                solutions,
                "{field}"
            );
        }
    }
}

#[test]
fn refusals_and_usage_have_their_own_status() {
    for (arguments, input, status, cause) in [
        (
            "convert - --to lex --char 103",
            BASIS,
            1,
            "not 103; check the given characteristic (--char)",
        ),
        ("convert - --to lex(x)", BASIS, 1, "y 0 times"),
        ("convert - --to lex --max-memory 100", BASIS, 1, "memory"),
        ("convert no-such-file --to lex", "", 1, "no-such-file"),
        (
            "convert - --to lex -o no-such-folder/out",
            BASIS,
            1,
            "cannot write",
        ),
        ("points - --order lex --char 2^64", "1", 1, "not prime"),
        (
            "points - --order lex --char 2^607-1",
            "1",
            1,
            "limit of 576",
        ),
        (
            "points - --order lex --char 5 --minpoly a^2+1",
            "1",
            1,
            "reducible",
        ),
        (
            "points - --order lex --char 5 --minpoly a^13+a+1",
            "1",
            1,
            "limits of 1 to 12",
        ),
        (
            "points - --order lex --char bn254 --format singular",
            "1",
            1,
            "beyond 2^31",
        ),
        ("convert -", BASIS, 2, "--to"),
        ("convert - --to lex --threads 0", BASIS, 2, "--threads"),
        ("solve - --format magma", BASIS, 2, "--format"),
        ("info - --svg out -o out", BASIS, 2, "same file"),
        (
            "relations - --modulo - --order lex",
            BASIS,
            2,
            "standard input",
        ),
    ] {
        let (found, output, errors) = run(arguments, input);
        assert!(
            found == status && output.is_empty() && errors.contains(cause),
            "{arguments}: {found} {errors}"
        );
    }
}

#[test]
fn files_are_written_whole_or_not_at_all() {
    let folder = tempfile::tempdir().unwrap();
    let (folder, read) = (folder.path(), |name: &str| {
        fs::read_to_string(folder.path().join(name)).unwrap()
    });
    fs::write(folder.join("out"), "before").unwrap();
    assert_eq!(
        run_in(folder, "convert - --to lex -o out --stats stats", "x^2,").0,
        1
    );
    assert_eq!(
        (files(folder), read("out")),
        (vec!["out".into()], "before".into())
    );

    assert_eq!(
        run_in(
            folder,
            "convert - --to lex -o out --stats stats --algorithm structured",
            BASIS
        ),
        (0, String::new(), String::new())
    );
    let stats: serde_json::Value = serde_json::from_str(&read("stats")).unwrap();
    assert!(
        stats["dimension"] == 4
            && stats["route"] == "hermite"
            && stats["verify_seconds"].as_f64() > Some(0.0)
    );
    assert!(
        run_in(folder, "relations - --modulo out --order lex", "y")
            .1
            .ends_with("[y^3+99*y+100,\nx+100*y^2+1]:\n")
    );
    assert_eq!(run_in(folder, "info out --svg picture", "").0, 0);
    assert!(read("picture").ends_with("</svg>\n"));
    assert_eq!(files(folder), ["out", "picture", "stats"]);
}

#[test]
fn a_closed_pipe_ends_quietly() {
    let mut child = start(&std::env::temp_dir(), "convert - --to lex");
    drop(child.stdout.take());
    child
        .stdin
        .take()
        .unwrap()
        .write_all(BASIS.as_bytes())
        .unwrap();
    let mut errors = String::new();
    child
        .stderr
        .take()
        .unwrap()
        .read_to_string(&mut errors)
        .unwrap();
    assert_eq!(
        (child.wait().unwrap().code(), errors.as_str()),
        (Some(1), "")
    );
}

#[cfg(target_os = "linux")]
#[test]
fn a_full_disk_is_reported() {
    let (status, _, errors) = run("convert - --to lex -o /dev/full", BASIS);
    assert!(status == 1 && errors.contains("No space left"), "{errors}");
}

#[cfg(unix)]
#[test]
fn an_interrupt_leaves_the_output_untouched() {
    let folder = tempfile::tempdir().unwrap();
    fs::write(folder.path().join("out"), "before").unwrap();
    // It waits for standard input, after opening its temporary file.
    let mut child = start(folder.path(), "convert - --to lex -o out");
    let _open = child.stdin.take();
    while files(folder.path()).len() < 2 && child.try_wait().unwrap().is_none() {
        std::thread::sleep(std::time::Duration::from_millis(5));
    }
    assert!(
        Command::new("sh")
            .args(["-c", &format!("kill -INT {}", child.id())])
            .status()
            .unwrap()
            .success()
    );
    assert_eq!(child.wait().unwrap().code(), Some(130));
    assert_eq!(
        (
            files(folder.path()),
            fs::read_to_string(folder.path().join("out")).unwrap()
        ),
        (vec!["out".into()], "before".into())
    );
}

#[test]
fn a_large_file_is_read_as_standard_input_is() {
    let folder = tempfile::tempdir().unwrap();
    let padded = BASIS.replace("-1,", &format!("-1,{}", " ".repeat(1 << 20)));
    assert!(padded.len() > 1 << 20);
    fs::write(folder.path().join("large.gb"), padded).unwrap();
    let (status, out, _) = run_in(folder.path(), "convert large.gb --to lex", "");
    assert_eq!((status, out), (0, output("convert - --to lex", BASIS)));
}

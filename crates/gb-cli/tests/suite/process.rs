//! The command as a Unix process: streams, files, signals and memory.

use std::{
    fs,
    io::Write,
    os::unix::fs::{PermissionsExt, symlink},
    process::{Child, Command, Stdio},
};

use tempfile::TempDir;

use crate::support::{BASIS, dense_basis, files, output, run, wait_until};

/// A folder with the file `in`, in which shell scripts run the command as `$0`.
struct Shell(TempDir);

impl Shell {
    fn new(input: &str) -> Self {
        let shell = Self(tempfile::tempdir().unwrap());
        shell.write("in", input);
        shell
    }

    fn write(&self, name: &str, text: &str) {
        fs::write(self.0.path().join(name), text).unwrap();
    }

    fn read(&self, name: &str) -> String {
        fs::read_to_string(self.0.path().join(name)).unwrap()
    }

    fn files(&self) -> Vec<String> {
        files(self.0.path())
    }

    fn start(&self, script: &str) -> Child {
        Command::new("sh")
            .args(["-c", script, env!("CARGO_BIN_EXE_fglm")])
            .current_dir(self.0.path())
            .stdin(Stdio::piped())
            .stderr(Stdio::piped())
            .spawn()
            .unwrap()
    }

    /// The exit status and standard error.
    fn run(&self, script: &str) -> (Option<i32>, String) {
        let done = self.start(script).wait_with_output().unwrap();
        (done.status.code(), String::from_utf8(done.stderr).unwrap())
    }

    fn succeed(&self, script: &str) {
        assert_eq!(self.run(script), (Some(0), String::new()), "{script}");
    }
}

fn lex() -> String {
    output("convert - --to lex", BASIS)
}

#[test]
fn naming_an_open_stream_adds_to_its_log() {
    let shell = Shell::new(BASIS);
    symlink("/dev/stdout", shell.0.path().join("link")).unwrap();
    for (name, descriptor) in [
        ("/dev/stdout", 1),
        ("/dev/stderr", 2),
        ("/dev/fd/7", 7),
        ("/proc/self/fd/7", 7),
        ("link", 1),
        ("log", 1),
    ] {
        let say = |word| format!("echo {word} >&{descriptor}");
        let convert = format!("\"$0\" convert in --to lex -o {name}");
        shell.succeed(&format!(
            "{{ {}; {convert}; {}; }} {descriptor}> log",
            say("before"),
            say("after")
        ));
        assert_eq!(
            shell.read("log"),
            format!("before\n{}after\n", lex()),
            "{name}"
        );
    }
    let (status, errors) = shell.run("\"$0\" convert - --to lex -o /dev/stdin < in");
    assert!(
        status == Some(1) && errors.contains("reading only"),
        "{errors}"
    );
    assert_eq!(shell.read("in"), BASIS);
}

#[test]
fn a_link_stays_a_link_and_a_file_keeps_its_mode() {
    let shell = Shell::new(BASIS);
    let path = |name| shell.0.path().join(name);
    symlink("target", path("link")).unwrap();
    shell.succeed("\"$0\" convert in --to lex -o link");
    assert!(path("link").is_symlink() && shell.read("target") == lex());

    shell.succeed("echo > target; chmod 640 target; \"$0\" convert in --to lex -o link");
    assert_eq!(shell.read("target"), lex());
    assert_eq!(
        path("target").metadata().unwrap().permissions().mode() & 0o777,
        0o640
    );
    assert_eq!(
        shell
            .run("\"$0\" convert in --to lex -o link --stats ./target")
            .0,
        Some(2)
    );
}

#[test]
fn a_file_that_cannot_be_written_whole_is_left_alone() {
    let shell = Shell::new(&dense_basis(65521, 12, 1));
    shell.write("out", "before");
    for (setup, cause) in [
        ("ulimit -f 1", "too large"),
        ("chmod 444 out", "cannot write out"),
    ] {
        let (status, errors) =
            shell.run(&format!("{setup}; exec \"$0\" convert in --to lex -o out"));
        assert!(
            status == Some(1) && errors.contains(cause),
            "{setup}: {errors}"
        );
        assert_eq!(shell.read("out"), "before");
        assert_eq!(shell.files(), ["in", "out"]);
    }
}

#[test]
fn a_signal_ends_the_run_unless_the_parent_ignores_it() {
    for (setup, signal, status) in [
        ("", "TERM", 143),
        ("trap '' TERM;", "TERM", 0),
        ("trap '' HUP;", "HUP", 0),
    ] {
        let shell = Shell::new("");
        let mut child = shell.start(&format!("{setup} exec \"$0\" convert - --to lex -o out"));
        let mut input = child.stdin.take().unwrap();
        wait_until(&mut child, || shell.files().len() > 1);
        shell.succeed(&format!("kill -{signal} {}", child.id()));
        if status == 0 {
            input.write_all(BASIS.as_bytes()).unwrap();
            drop(input);
        }
        assert_eq!(child.wait().unwrap().code(), Some(status), "{setup}");
        assert_eq!(
            shell.files(),
            ["in", "out"][..if status == 0 { 2 } else { 1 }]
        );
    }
}

#[test]
fn memory_that_no_step_announces_is_refused_cleanly() {
    let shell = Shell::new("");
    let endless = "convert - --to lex -o out < /dev/zero";
    for (script, cause) in [
        (
            format!("exec \"$0\" --max-memory 100M {endless}"),
            "limit of 100 MB (set by --max-memory)",
        ),
        (
            format!("ulimit -v 300000; exec \"$0\" {endless}"),
            "ulimit -v",
        ),
        (
            format!("ulimit -v 300000; exec \"$0\" --max-memory 1T {endless}"),
            "out of memory",
        ),
    ] {
        let (status, errors) = shell.run(&script);
        assert!(
            status == Some(1) && errors.contains(cause),
            "{script}: {errors}"
        );
        assert_eq!(shell.files(), ["in"]);
    }
}

#[test]
fn a_full_disk_costs_the_checkpoints_and_not_the_result() {
    let shell = Shell::new(BASIS);
    let (status, errors) =
        shell.run("(ulimit -f 0; exec \"$0\" convert in --to lex --checkpoint saved) | cat > out");
    assert!(
        status == Some(0) && errors.contains("warning: cannot save a checkpoint"),
        "{errors}"
    );
    assert_eq!(shell.read("out"), lex());
    assert_eq!(files(&shell.0.path().join("saved")), ["fglm-lock"]);
}

#[test]
fn solve_counts_the_solutions_that_it_cannot_list() {
    // Neither Q nor GF(5) has a square root of 2, and the repeated factor adds no solution.
    for characteristic in [0, 5] {
        let arguments = format!("solve - --vars x,y --from lex --char {characteristic}");
        let (status, table, errors) = run(&arguments, "x-y-1, (y^2-2)^2*(y-3)");
        assert_eq!((status, &table[..]), (0, "x,y\n4,3\n"));
        assert!(
            errors.starts_with("fglm: note: 2 solutions lie outside the field"),
            "{errors}"
        );
        assert_eq!(errors.contains("--real"), characteristic == 0);
    }
}

#[test]
fn an_empty_result_says_why() {
    let unit = "#field characteristic: 7\n#variable order: x, y\n#monomial order: grevlex\n[3]:\n";
    let zero_vector =
        r#"{"characteristic": 7, "variables": ["x"], "matrices": [[[1]]], "vectors": [[0]]}"#;
    for (arguments, input, cause) in [
        (
            "convert - --to lex",
            unit,
            "unit ideal, because the input has a nonzero constant",
        ),
        ("solve -", unit, "no solutions"),
        ("matrices -", unit, "nonzero constant"),
        ("points - --char 7 --order lex", "x,y\n", "no points"),
        (
            "syzygies - --order lex",
            zero_vector,
            "every vector is zero",
        ),
    ] {
        let (status, _, errors) = run(arguments, input);
        assert!(
            status == 0 && errors.contains(cause),
            "{arguments}: {errors}"
        );
    }
}

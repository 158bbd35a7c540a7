//! The command under MPICH's launcher, on the loopback interface.

use std::{
    fs,
    path::Path,
    process::{Child, Command, Output, Stdio},
};

use crate::{
    long_runs::saved_work,
    support::{BASIS, dense_basis, run_in, wait_until},
};

const FGLM: &str = env!("CARGO_BIN_EXE_fglm");

/// `job` is what follows the launcher's own options.
fn launch(folder: &Path, job: &[&str]) -> Child {
    Command::new("mpiexec.mpich")
        .args(["-hosts", "127.0.0.1", "-iface", "lo"])
        .args(job)
        .env("UCX_TLS", "self,sm")
        .env("MPIEXEC_TIMEOUT", "300")
        .current_dir(folder)
        .stdin(Stdio::null())
        .stdout(Stdio::piped())
        .stderr(Stdio::piped())
        .spawn()
        .expect("the tests of the feature `mpi` need MPICH")
}

fn on_ranks(folder: &Path, ranks: &str, arguments: &str) -> (i32, String, String) {
    let job: Vec<&str> = ["-n", ranks, FGLM]
        .into_iter()
        .chain(arguments.split(' '))
        .collect();
    let Output {
        status,
        stdout,
        stderr,
    } = launch(folder, &job).wait_with_output().unwrap();
    (
        status.code().unwrap(),
        String::from_utf8(stdout).unwrap(),
        String::from_utf8(stderr).unwrap(),
    )
}

#[test]
fn any_number_of_ranks_does_what_one_process_does() {
    let folder = tempfile::tempdir().unwrap();
    let folder = folder.path();
    let rational = dense_basis(0, 6, 1);
    fs::write(folder.join("rational"), &rational).unwrap();
    fs::write(
        folder.join("no-basis"),
        rational.replace("]:", ",x^5*y^5+1]:"),
    )
    .unwrap();
    fs::write(folder.join("finite"), BASIS).unwrap();
    fs::write(folder.join("elements"), "x+y, x^2").unwrap();

    for (ranks, arguments, status) in [
        ("1", "convert rational --to lex", 0),
        ("3", "convert rational --to lex --threads 2", 0),
        (
            "2",
            "relations elements --modulo rational --order pot(lex)",
            0,
        ),
        ("3", "solve rational", 0),
        ("2", "solve finite", 0),
        ("3", "convert no-basis --to lex", 1),
        ("3", "solve missing", 1),
        ("2", "solve", 2),
    ] {
        let expected = run_in(folder, arguments, "");
        assert_eq!(expected.0, status, "{arguments}: {}", expected.2);
        assert_eq!(on_ranks(folder, ranks, arguments), expected, "{arguments}");
    }
}

#[test]
fn after_a_lost_rank_another_number_of_ranks_resumes() {
    let folder = tempfile::tempdir().unwrap();
    let folder = folder.path();
    fs::write(folder.join("in"), dense_basis(0, 11, 1)).unwrap();
    let arguments = "convert in --to lex --threads 1 --checkpoint saved -o out";

    let script = format!("echo $$ > rank-$PMI_RANK; exec \"$0\" {arguments}");
    let mut job = launch(folder, &["-n", "2", "sh", "-c", &script, FGLM]);
    wait_until(&mut job, || !saved_work(&folder.join("saved")).is_empty());
    let killed = Command::new("sh")
        .args(["-c", "kill -KILL $(cat rank-1)"])
        .current_dir(folder)
        .status();
    assert!(killed.unwrap().success());
    assert!(!job.wait().unwrap().success());

    assert_eq!(on_ranks(folder, "3", arguments).0, 0);
    let expected = run_in(folder, "convert in --to lex", "").1;
    assert!(fs::read_to_string(folder.join("out")).unwrap() == expected);
}

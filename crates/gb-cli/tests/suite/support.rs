//! Starting the command, and inputs for it.

use std::{
    fs,
    io::Write,
    path::Path,
    process::{Child, Command, Stdio},
};

use gb_fglm::ff::Sampler;

pub const BASIS: &str = "#field characteristic: 101\n#variable order: x, y\n#monomial order: grevlex\n[y^2-x-1,x^2-y-1]:\n";

pub fn start(folder: &Path, arguments: &str) -> Child {
    let mut command = Command::new(env!("CARGO_BIN_EXE_fglm"));
    command
        .current_dir(folder)
        .args(arguments.split(' '))
        .stdin(Stdio::piped())
        .stdout(Stdio::piped())
        .stderr(Stdio::piped())
        .spawn()
        .unwrap()
}

/// The exit status, standard output and standard error.
pub fn run_in(folder: &Path, arguments: &str, input: &str) -> (i32, String, String) {
    let mut child = start(folder, arguments);
    // A run that fails early does not read its input.
    _ = child.stdin.take().unwrap().write_all(input.as_bytes());
    let done = child.wait_with_output().unwrap();
    (
        done.status.code().unwrap(),
        String::from_utf8(done.stdout).unwrap(),
        String::from_utf8(done.stderr).unwrap(),
    )
}

pub fn run(arguments: &str, input: &str) -> (i32, String, String) {
    run_in(&std::env::temp_dir(), arguments, input)
}

/// The output of a run that succeeds and is silent on standard error.
pub fn output(arguments: &str, input: &str) -> String {
    let (status, output, errors) = run(arguments, input);
    assert_eq!((status, errors.as_str()), (0, ""), "{arguments}");
    output
}

pub fn files(folder: &Path) -> Vec<String> {
    let mut names: Vec<_> = fs::read_dir(folder)
        .unwrap()
        .map(|entry| entry.unwrap().file_name().into_string().unwrap())
        .collect();
    names.sort();
    names
}

/// A Gröbner basis in x and y of dimension side²: x^side and y^side, each plus a seeded polynomial of lower degree.
pub fn dense_basis(characteristic: u64, side: usize, seed: u64) -> String {
    let mut sampler = Sampler::new(seed);
    let mut element = |leading: &str| {
        let exponents = (0..side).flat_map(|i| (0..side - i).map(move |j| (i, j)));
        let terms = exponents.map(|(i, j)| format!("+{}*x^{i}*y^{j}", 1 + sampler.below(99)));
        format!("{leading}^{side}{}", terms.collect::<String>())
    };
    let header = format!(
        "#field characteristic: {characteristic}\n#variable order: x, y\n#monomial order: grevlex"
    );
    format!("{header}\n[{},\n{}]:\n", element("x"), element("y"))
}

/// Waits until `condition` holds or the child has ended.
pub fn wait_until(child: &mut Child, condition: impl Fn() -> bool) {
    while !condition() && child.try_wait().unwrap().is_none() {
        std::thread::sleep(std::time::Duration::from_millis(2));
    }
}

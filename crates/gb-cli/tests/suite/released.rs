//! Every release's command lines keep their exit statuses and results, and the files that it wrote are read whole.
//!
//! `releases/VERSION/commands.json` lists what that release's own binary did in the folder `files` beside it.

use std::{fs, path::Path, process::Command};

use serde_json::Value;

#[test]
fn released_commands_give_the_same_statuses_and_files() {
    let releases = Path::new(env!("CARGO_MANIFEST_DIR")).join("../../releases");
    let list = fs::read_to_string(releases.join("commits.txt")).unwrap();
    let lines = list.lines().filter(|line| !line.starts_with('#'));
    let versions: Vec<&str> = lines.filter_map(|line| line.split(' ').next()).collect();
    assert!(versions.contains(&"0.1.0"));

    for version in versions {
        let commands = fs::read(releases.join(version).join("commands.json")).unwrap();
        let commands: Vec<Value> = serde_json::from_slice(&commands).unwrap();
        assert!(!commands.is_empty());
        // A run that resumes from a checkpoint writes to it.
        let scratch = tempfile::tempdir().unwrap();
        copy_folder(&releases.join(version).join("files"), scratch.path());
        for command in commands {
            repeat(&command, scratch.path());
        }
    }
}

fn copy_folder(source: &Path, target: &Path) {
    fs::create_dir_all(target).unwrap();
    for entry in fs::read_dir(source).unwrap() {
        let entry = entry.unwrap();
        let copy = target.join(entry.file_name());
        if entry.path().is_dir() {
            copy_folder(&entry.path(), &copy);
        } else {
            fs::copy(entry.path(), copy).unwrap();
        }
    }
}

fn repeat(command: &Value, folder: &Path) {
    let arguments = command["arguments"].as_array().unwrap();
    let done = Command::new(env!("CARGO_BIN_EXE_fglm"))
        .current_dir(folder)
        .args(arguments.iter().map(|argument| argument.as_str().unwrap()))
        .output()
        .unwrap();

    let message = String::from_utf8_lossy(&done.stderr);
    let status = done.status.code().map(i64::from);
    assert_eq!(status, command["status"].as_i64(), "{command}\n{message}");
    assert!(!message.contains("damaged"), "{command}\n{message}");
    if let Some(file) = command["output"].as_str() {
        let expected = fs::read_to_string(folder.join(file)).unwrap();
        assert_eq!(String::from_utf8_lossy(&done.stdout), expected, "{command}");
    }
}

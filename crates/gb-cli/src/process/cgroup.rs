//! The memory limits of Linux's control groups.
//!
//! Groups nest, and each ancestor's limit binds too. Slurm puts a job's limit a few levels above the task's own group,
//! and systemd puts it on a slice.

use std::{
    fs,
    path::{Path, PathBuf},
};

/// The names in one version of the interface.
struct Version {
    /// The type of its file system.
    file_system: &'static str,
    /// How `/proc/self/cgroup` lists the hierarchy that has the memory controller.
    controller: &'static str,
    limit_file: &'static str,
    /// The entries of `memory.stat` that the kernel cannot reclaim.
    held: [&'static str; 2],
}

const VERSIONS: [Version; 2] = [
    Version {
        file_system: "cgroup2",
        controller: "",
        limit_file: "memory.max",
        held: ["anon", "shmem"],
    },
    Version {
        file_system: "cgroup",
        controller: "memory",
        limit_file: "memory.limit_in_bytes",
        held: ["total_rss", "total_shmem"],
    },
];

/// The bytes that the process can add before one of its groups is full. `root` is `/` except in tests.
pub fn room(root: &Path) -> Option<u64> {
    let groups = fs::read_to_string(root.join("proc/self/cgroup")).ok()?;
    let mounts = fs::read_to_string(root.join("proc/self/mountinfo")).ok()?;
    let rooms = VERSIONS.iter().flat_map(|version| {
        let folders = version.folders(&groups, &mounts).into_iter();
        folders.filter_map(|folder| version.room(&root.join(folder)))
    });
    rooms.min()
}

impl Version {
    /// The folders of the process's group and of its visible ancestors, relative to the root.
    fn folders(&self, groups: &str, mounts: &str) -> Vec<PathBuf> {
        let Some(group) = groups.lines().find_map(|line| self.group(line)) else {
            return Vec::new();
        };
        let mut folders = Vec::new();
        for (top, mount_point) in mounts.lines().filter_map(|line| self.mount(line)) {
            // A container may see its own group as the top, under a name that is the host's.
            let below = Path::new(group).strip_prefix(top).unwrap_or(Path::new(""));
            let mount_point = Path::new(mount_point.trim_start_matches('/'));
            folders.extend(below.ancestors().map(|ancestor| mount_point.join(ancestor)));
        }
        folders
    }

    /// The group in a line such as `4:cpu,memory:/slurm/job_7`.
    fn group<'a>(&self, line: &'a str) -> Option<&'a str> {
        let (_, rest) = line.split_once(':')?;
        let (controllers, group) = rest.split_once(':')?;
        controllers
            .split(',')
            .any(|name| name == self.controller)
            .then_some(group)
    }

    /// The top group and the mount point in a line such as `36 25 0:31 / /sys/fs/cgroup rw - cgroup2 none rw`.
    fn mount<'a>(&self, line: &'a str) -> Option<(&'a str, &'a str)> {
        let (place, kind) = line.split_once(" - ")?;
        let mut fields = place.split(' ').skip(3);
        let is_ours = kind.split(' ').next() == Some(self.file_system);
        fields.next().zip(fields.next()).filter(|_| is_ours)
    }

    fn room(&self, folder: &Path) -> Option<u64> {
        let limit: u64 = fs::read_to_string(folder.join(self.limit_file))
            .ok()?
            .trim()
            .parse()
            .ok()?;
        let statistics = fs::read_to_string(folder.join("memory.stat")).unwrap_or_default();
        let held: u64 = self
            .held
            .iter()
            .filter_map(|name| number_after(&statistics, name))
            .sum();
        Some(limit.saturating_sub(held))
    }
}

/// The number that follows `name` at the start of a line, as in the kernel's tables.
pub fn number_after(table: &str, name: &str) -> Option<u64> {
    let mut rests = table.lines().filter_map(|line| line.strip_prefix(name));
    let rest = rests.find(|rest| rest.starts_with(char::is_whitespace))?;
    rest.split_whitespace().next()?.parse().ok()
}

#[cfg(test)]
mod tests {
    use super::*;

    fn room_with(files: &[(&str, &str)]) -> Option<u64> {
        let root = tempfile::tempdir().unwrap();
        for (name, content) in files {
            let path = root.path().join(name);
            fs::create_dir_all(path.parent().unwrap()).unwrap();
            fs::write(path, content).unwrap();
        }
        room(root.path())
    }

    #[test]
    fn the_tightest_ancestor_binds() {
        let room = room_with(&[
            ("proc/self/cgroup", "0::/slurm/job_7/step_0/task_0\n"),
            (
                "proc/self/mountinfo",
                "36 25 0:31 / /sys/fs/cgroup rw shared:9 - cgroup2 none rw\n",
            ),
            (
                "sys/fs/cgroup/slurm/job_7/step_0/task_0/memory.max",
                "max\n",
            ),
            ("sys/fs/cgroup/slurm/job_7/step_0/memory.max", "4000\n"),
            ("sys/fs/cgroup/slurm/job_7/memory.max", "5000\n"),
            (
                "sys/fs/cgroup/slurm/job_7/memory.stat",
                "anon_thp 7\nanon 1500\nfile 3000\nshmem 500\n",
            ),
            ("sys/fs/cgroup/slurm/job_8/memory.max", "10\n"),
        ]);
        assert_eq!(room, Some(3000));
    }

    #[test]
    fn a_container_of_the_first_version_sees_its_group_as_the_top() {
        let room = room_with(&[
            (
                "proc/self/cgroup",
                "5:pids:/\n4:cpu,memory:/box/1/inner\n0::/\n",
            ),
            (
                "proc/self/mountinfo",
                "40 30 0:35 /box/1 /groups/memory rw - cgroup cgroup rw,cpu,memory\n",
            ),
            (
                "groups/memory/inner/memory.limit_in_bytes",
                "9223372036854771712\n",
            ),
            ("groups/memory/memory.limit_in_bytes", "2000\n"),
            ("groups/memory/memory.stat", "rss 1\ntotal_rss 300\n"),
        ]);
        assert_eq!(room, Some(1700));
    }

    #[test]
    fn no_group_sets_no_limit() {
        assert_eq!(room_with(&[]), None);
    }
}

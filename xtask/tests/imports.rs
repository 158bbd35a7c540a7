//! Inside each crate, imports go one way: no sibling modules need one another, directly or in a circle.
//!
//! A module counts with everything below it. Its parent's own items count as one more sibling, except at the root of a
//! crate, and what the parent only re-exports counts for the module that defines it. Test code is exempt.

use std::{
    collections::{BTreeMap, BTreeSet},
    fs,
    path::{Path, PathBuf},
};

use syn::{Item, UseTree, visit::Visit};

/// Imports that go up, because two released types name each other: the crate, the module, and what it needs.
const RELEASED: &[[&str; 3]] = &[
    // `Error::NotPrime` holds a `Natural`, whose parser returns an `Error`.
    ["ff", "error", "natural"],
];

type Route = Vec<String>;

#[derive(Default)]
struct Module {
    children: BTreeSet<String>,
    /// What each `use` names, and the path that it wrote for that.
    imports: BTreeMap<String, Route>,
    /// The paths that the module's own code relies on.
    needs: Vec<Route>,
}

fn is_test(attributes: &[syn::Attribute]) -> bool {
    attributes.iter().any(|attribute| match &attribute.meta {
        syn::Meta::List(list) => list.path.is_ident("cfg") && list.tokens.to_string() == "test",
        meta => meta.path().is_ident("test"),
    })
}

/// Each name that a `use` brings in, with its path.
fn flatten(tree: &UseTree, prefix: &[String]) -> Vec<(String, Route)> {
    let with = |ident: &syn::Ident| match ident == "self" && !prefix.is_empty() {
        true => prefix.to_vec(),
        false => [prefix, &[ident.to_string()]].concat(),
    };
    match tree {
        UseTree::Path(path) => flatten(&path.tree, &with(&path.ident)),
        UseTree::Name(name) => vec![(with(&name.ident).pop().unwrap(), with(&name.ident))],
        UseTree::Rename(rename) => vec![(rename.rename.to_string(), with(&rename.ident))],
        UseTree::Glob(_) => vec![("*".into(), prefix.to_vec())],
        UseTree::Group(group) => group
            .items
            .iter()
            .flat_map(|tree| flatten(tree, prefix))
            .collect(),
    }
}

impl Visit<'_> for Module {
    fn visit_item(&mut self, item: &Item) {
        match item {
            Item::Mod(module) if is_test(&module.attrs) => {}
            Item::Fn(function) if is_test(&function.attrs) => {}
            Item::Use(import) if is_test(&import.attrs) => {}
            Item::Mod(module) if module.content.is_none() => {
                _ = self.children.insert(module.ident.to_string())
            }
            Item::Use(import) => {
                for (name, path) in flatten(&import.tree, &[]) {
                    if matches!(import.vis, syn::Visibility::Inherited) {
                        self.needs.push(path.clone());
                    }
                    self.imports.insert(name, path);
                }
            }
            _ => syn::visit::visit_item(self, item),
        }
    }

    fn visit_visibility(&mut self, _: &syn::Visibility) {}

    fn visit_path(&mut self, path: &syn::Path) {
        let segments: Route = path
            .segments
            .iter()
            .map(|segment| segment.ident.to_string())
            .collect();
        if segments.len() > 1 {
            self.needs.push(segments);
        }
        syn::visit::visit_path(self, path);
    }
}

#[derive(Default)]
struct Crate(BTreeMap<Route, Module>);

impl Crate {
    fn read(&mut self, route: Route, file: &Path, folder: &Path) {
        let mut module = Module::default();
        module.visit_file(&syn::parse_file(&fs::read_to_string(file).unwrap()).unwrap());
        for child in &module.children {
            let candidates = [
                folder.join(format!("{child}.rs")),
                folder.join(child).join("mod.rs"),
            ];
            if let Some(file) = candidates.iter().find(|file| file.exists()) {
                self.read(
                    [&route[..], std::slice::from_ref(child)].concat(),
                    file,
                    &folder.join(child),
                );
            }
        }
        self.0.insert(route, module);
    }

    /// The module that defines what `path` names in the module `from`; `None` for another crate.
    fn definition(&self, from: &[String], path: &[String]) -> Option<Route> {
        let mut at = from.to_vec();
        for (index, segment) in path.iter().enumerate() {
            let module = self.0.get(&at)?;
            match segment.as_str() {
                "crate" => at.clear(),
                "super" => _ = at.pop(),
                "self" => {}
                name if module.children.contains(name) => at.push(name.into()),
                name => {
                    return match module.imports.get(name).filter(|import| import[0] != name) {
                        Some(import) => {
                            self.definition(&at, &[import, &path[index + 1..]].concat())
                        }
                        None => (index > 0).then_some(at),
                    };
                }
            }
        }
        Some(at)
    }

    /// The pairs of siblings of which the first needs the second.
    fn edges(&self) -> BTreeSet<[String; 2]> {
        let mut edges = BTreeSet::new();
        for (route, module) in &self.0 {
            for target in module
                .needs
                .iter()
                .filter_map(|path| self.definition(route, path))
            {
                let shared = route
                    .iter()
                    .zip(&target)
                    .take_while(|(a, b)| a == b)
                    .count();
                let edge = [route, &target].map(|end| end[..end.len().min(shared + 1)].join("::"));
                if edge[0] != edge[1] && !edge.contains(&String::new()) {
                    edges.insert(edge);
                }
            }
        }
        edges
    }
}

/// The edges whose end leads back to their start.
fn circles(edges: BTreeSet<[String; 2]>) -> BTreeSet<[String; 2]> {
    let returns = |[start, end]: &&[String; 2]| {
        let mut reached = BTreeSet::from([end]);
        let mut pending = vec![end];
        while let Some(module) = pending.pop() {
            let next = edges.iter().filter(|[from, _]| from == module);
            pending.extend(next.map(|[_, to]| to).filter(|to| reached.insert(to)));
        }
        reached.contains(start)
    };
    edges.iter().filter(returns).cloned().collect()
}

fn circles_in(source: &Path) -> BTreeSet<[String; 2]> {
    let mut modules = Crate::default();
    let roots = ["lib.rs", "main.rs"].map(|name| source.join(name));
    modules.read(
        Vec::new(),
        roots.iter().find(|root| root.exists()).unwrap(),
        source,
    );
    let name = source.parent().and_then(Path::file_name).unwrap();
    let mut edges = modules.edges();
    edges.retain(|[from, to]| !RELEASED.contains(&[name.to_str().unwrap(), from, to]));
    circles(edges)
}

#[test]
fn imports_go_one_way() {
    let crates = fs::read_dir(Path::new(env!("CARGO_MANIFEST_DIR")).join("../crates")).unwrap();
    let sources: Vec<PathBuf> = crates
        .map(|entry| entry.unwrap().path().join("src"))
        .collect();
    assert!(sources.len() >= 5);

    let mut report = String::new();
    for source in sources {
        for [from, to] in circles_in(&source) {
            let name = source.parent().and_then(Path::file_name).unwrap();
            report += &format!("{}: {from} needs {to}\n", name.display());
        }
    }
    assert!(report.is_empty(), "these imports go in circles:\n{report}");
}

#[test]
fn a_circle_through_a_re_export_is_found() {
    let folder = tempfile::tempdir().unwrap();
    for (name, text) in [
        ("lib.rs", "mod a; mod b; mod c; pub use a::A;"),
        ("a.rs", "pub struct A(crate::b::B);"),
        ("b.rs", "use crate::A; pub struct B;"),
        ("c.rs", "use crate::{A, b};"),
    ] {
        fs::write(folder.path().join(name), text).unwrap();
    }
    let expected = [["a", "b"], ["b", "a"]].map(|edge| edge.map(String::from));
    assert_eq!(circles_in(folder.path()), BTreeSet::from(expected));
}

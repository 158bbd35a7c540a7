//! The paths by which a client names items. rustdoc gives the path of the definition, which is often private.

use std::collections::HashMap;

use rustdoc_types::{Crate, Id, Item, ItemEnum};

/// A public item, and one of its paths.
pub struct Export<'a> {
    pub path: String,
    /// `None` if another crate defines it.
    pub item: Option<&'a Item>,
}

/// Everything that the modules of `library` export, in the order of the source.
pub fn exports(library: &Crate) -> Vec<Export<'_>> {
    let root = &library.index[&library.root];
    let mut pending = vec![Export {
        path: root.name.clone().unwrap_or_default(),
        item: Some(root),
    }];
    let mut found = Vec::new();
    while let Some(export) = pending.pop() {
        if let Some(ItemEnum::Module(module)) = export.item.map(|item| &item.inner) {
            let members = module.items.iter().rev();
            pending.extend(members.map(|id| member(library, &export.path, id)));
        }
        found.push(export);
    }
    found
}

fn member<'a>(library: &'a Crate, module: &str, id: &Id) -> Export<'a> {
    let item = &library.index[id];
    match &item.inner {
        ItemEnum::Use(import) => {
            let target = import.id.and_then(|id| library.index.get(&id));
            Export {
                path: format!("{module}::{}", import.name),
                item: target.filter(|target| target.crate_id == 0),
            }
        }
        _ => Export {
            path: format!("{module}::{}", item.name.as_deref().unwrap_or_default()),
            item: Some(item),
        },
    }
}

/// A public path for each definition in the workspace.
pub struct PublicPaths(HashMap<Vec<String>, String>);

impl PublicPaths {
    pub fn new(libraries: &[Crate]) -> Self {
        let mut paths = HashMap::new();
        for library in libraries {
            for export in exports(library) {
                if let Some(definition) = export.item.and_then(|item| library.paths.get(&item.id)) {
                    paths.entry(definition.path.clone()).or_insert(export.path);
                }
            }
        }
        Self(paths)
    }

    /// `None` for an item that a client cannot name.
    pub fn of(&self, library: &Crate, id: Id) -> Option<String> {
        let definition = &library.paths.get(&id)?.path;
        match &definition[..] {
            // The standard library exports its items from its top modules.
            [origin, module, .., name] if ["core", "alloc", "std"].contains(&&origin[..]) => {
                Some(format!("std::{module}::{name}"))
            }
            _ => self.0.get(definition).cloned(),
        }
    }
}

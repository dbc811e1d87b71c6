//! The values of requests and replies.
use std::str::Chars;

#[derive(Clone, PartialEq)]
pub enum Json {
    /// A number, a boolean or `null`, as it is written.
    Word(String),
    Text(String),
    /// An object's keys and values alternate.
    List(Vec<Json>),
    /// A node's value and then its links. A missing node has no fields.
    Node(Vec<Json>),
}

impl Json {
    /// Reads compact JSON in which only ASCII characters are escaped by number.
    pub fn parse(rest: &mut Chars) -> Json {
        let all = rest.as_str();
        match rest.next() {
            Some('[' | '{') => {
                let mut items = Vec::new();
                while !rest.as_str().starts_with([']', '}']) {
                    items.push(Json::parse(rest));
                    *rest = rest.as_str().trim_start_matches([',', ':']).chars();
                }
                rest.next();
                Json::List(items)
            }
            Some('"') => {
                let mut text = String::new();
                loop {
                    text.push(match rest.next().unwrap() {
                        '"' => return Json::Text(text),
                        '\\' if rest.as_str().starts_with('u') => {
                            let code = u8::from_str_radix(&rest.as_str()[1..5], 16).unwrap();
                            rest.nth(4);
                            code as char
                        }
                        '\\' => rest.next().unwrap(),
                        other => other,
                    });
                }
            }
            _ => {
                let (word, after) = all.split_at(all.find([',', ']', '}']).unwrap_or(all.len()));
                *rest = after.chars();
                Json::Word(word.to_string())
            }
        }
    }

    pub fn items(&self) -> &[Json] {
        match self {
            Json::List(items) | Json::Node(items) => items,
            _ => &[],
        }
    }

    pub fn text(&self) -> &str {
        match self {
            Json::Word(text) | Json::Text(text) => text,
            _ => "",
        }
    }

    pub fn get(&self, key: &str) -> &Json {
        &self.items().chunks(2).find(|pair| pair[0].text() == key).unwrap()[1]
    }

    pub fn is_null(&self) -> bool {
        matches!(self, Json::Word(word) if word == "null")
    }

    /// Links the nodes of a list in level order, for a type with these fields.
    pub fn linked(&self, fields: &[&str]) -> Json {
        let (width, is_nary) = (fields.len() - 1, fields[1] == "children");
        let link = if is_nary { Json::List } else { Json::Node };
        let (mut nodes, mut nulls) = (Vec::new(), 0usize);
        for (i, item) in self.items().iter().enumerate() {
            let at = i.saturating_sub(1);
            let parent = if is_nary { nulls.saturating_sub(1) } else { at / width };
            if item.is_null() {
                nulls += 1;
            } else if i == 0 || parent < nodes.len() {
                let mut node = vec![link(Vec::new()); width + 1];
                node[0] = item.clone();
                nodes.push((node, parent, 1 + at % width));
            }
        }
        while let Some((node, parent, field)) = nodes.pop() {
            match nodes.get_mut(parent).map(|it| &mut it.0[field]) {
                Some(Json::List(children)) => children.insert(0, Json::Node(node)),
                Some(link) => *link = Json::Node(node),
                None => return Json::Node(node),
            }
        }
        crate::values::misfit(self)
    }

    /// Nodes are written in level order, with a null for each missing child, or before each group of children.
    pub fn print(&self) -> String {
        let mut parts = Vec::new();
        match self {
            Json::Word(word) => return word.clone(),
            Json::Text(text) => {
                let escape = |c| match c {
                    '\0'..='\x1f' | '"' | '\\' => format!("\\u{:04x}", c as u32),
                    _ => String::from(c),
                };
                return format!("\"{}\"", text.chars().map(escape).collect::<String>());
            }
            Json::List(items) => parts.extend(items.iter().map(Json::print)),
            Json::Node(_) => {
                let mut queue = vec![self.items()];
                while let Some(&fields) = queue.get(parts.len()) {
                    parts.push(fields.first().map_or("null".to_string(), Json::print));
                    for link in fields.iter().skip(1) {
                        if let Json::List(children) = link {
                            queue.push(&[]);
                            queue.extend(children.iter().map(Json::items));
                        } else {
                            queue.push(link.items());
                        }
                    }
                }
                while parts.last().is_some_and(|it| it == "null") {
                    parts.pop();
                }
            }
        }
        format!("[{}]", parts.join(","))
    }
}

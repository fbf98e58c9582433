//! 3D models and drawings.

use super::magic;
use crate::format::{Id, Probe};

formats! { Model:
    THREE_MF = 3, "3mf", "3mf", "model/3mf", "3D Manufacturing Format", within(Id::ZIP, Probe::Zip);
    BLEND = 24, "blend", "blend", "application/x-blender", "Blender scene", signatures(&[magic(b"BLENDER")]);
    DRC = 46, "drc", "drc", "application/vnd.google.draco", "Draco mesh", signatures(&[magic(b"DRACO").range(5, 0..=9)]);
    DWG = 48, "dwg", "dwg dwt", "image/vnd.dwg", "AutoCAD drawing",
        signatures(&[magic(b"AC").range(2, b'1'..=b'2').range(3, b'.'..=b'0').range(4, b'0'..=b'9').and(6, b"\0")]);
    FBX = 58, "fbx", "fbx", "application/x-fbx", "FBX scene", aliases("application/x.autodesk.fbx"), structured_text(),
        signatures(&[magic(b"Kaydara FBX Bina").and(20, b"\0")]);
    GLB = 63, "glb", "glb vrm", "model/gltf-binary", "Binary glTF", signatures(&[magic(b"glTF").and(5, b"\0\0\0")]);
    SKP = 152, "skp", "skp", "application/vnd.sketchup.skp", "SketchUp model",
        signatures(&[magic(b"\xff\xfe\xff\x0eS\0k\0e\0t\0c\0h\0")]);
    STL = 155, "stl", "stl", "model/stl", "ASCII STL mesh", structured_text();
}

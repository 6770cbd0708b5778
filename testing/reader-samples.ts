// Small valid files for the tests of the readers.

/** The points (1, -2.5), (30, 4) and (5, 6). */
export const PASTED = {
  "NumPy's print": '[[ 1.  -2.5]\n [30.   4. ]\n [ 5.   6. ]]',
  "NumPy's repr":
    'array([[ 1. , -2.5],\n       [30. ,  4. ],\n       [ 5. ,  6. ]], dtype=float32)',
  'NumPy with wrapped rows':
    '[[1.0e+00\n  -2.5e+00]\n [3.0e+01\n  4.0e+00]\n [5.0e+00\n  6.0e+00]]',
  "NumPy's scalars": '[(np.int64(1), np.float64(-2.5)), (np.int64(30), 4), (5, 6)]',
  'a script':
    'import numpy as np\n\npts = np.array([\n  [1, -2.5],  # first\n  [30, 4],\n  [5, 6],\n], np.float64)\n',
  'a console': '>>> p = np.array([[1, -2.5],\n...   [30, 4], [5, 6]])\n>>> p',
  'a notebook': 'Out[7]:\ntensor([[1.0, -2.5],\n        [30.0, 4.0],\n        [5.0, 6.0]])',
  'a code fence': '```python\n[[1, -2.5], [30, 4], [5, 6]]\n```',
  'a transposed array': 'np.array([[1, 30, 5], [-2.5, 4, 6]]).T',
  'a reshaped array': 'np.array([1, -2.5, 30, 4, 5, 6]).reshape(-1, 1, 2)',
  'N x 1 x 2': '[[[ 1  -2.5]]\n\n [[30  4]]\n\n [[ 5  6]]]',
  'N x 1 x 2 in JSON': '[[[1, -2.5]], [[30, 4]], [[5, 6]]]',
  '1 x N x 2 in JSON': '[[[1, -2.5], [30, 4], [5, 6]]]',
  'a list of tuples': '[(1, -2.5), (30, 4), (5, 6)]',
  'a set of tuples': '{(1, -2.5), (30, 4), (5, 6)}',
  'tuples under a title': 'size = (3, 2)\n(1, -2.5)\n(30, 4)\n(5, 6)',
  'tuples in a line': '(1, -2.5), (30, 4), (5, 6)',
  'a list of arrays': '[array([1, -2.5]), array([30, 4]), array([5, 6])]',
  fractions: '[(1, Fraction(-5, 2)), (30, 4), (5, 6)]',
  'named tuples': '[Point(y=-2.5, x=1), Point(x=30, y=4), Point(x=5, y=6)]',
  'a dictionary of columns': "{'y': [-2.5, 4, 6], 'x': [1, 30, 5]}",
  'a variable for each axis': 'x = [1, 30,\n     5]\ny = [-2.5, 4, 6]',
  "Julia's literal": 'Rational{Int}[1 -5//2; 30 4; 5 6]',
  "Julia's Float32": 'Float32[1.0f0 -25f-1; 30 4; 5 6]',
  "Julia's display": '3\u00d72 Matrix{Float64}:\n  1.0  -2.5\n 30.0   4.0\n  5.0   6.0',
  "Julia's list": '3-element Vector{Vector{Float64}}:\n [1.0, -2.5]\n [30.0, 4.0]\n [5.0, 6.0]',
  "MATLAB's literal": 'P = [1, -2.5 % first\n     30, ...\n 4\n     5, 6];',
  "MATLAB's transpose": "P = [1 30 5; -2.5 4 6]';",
  "MATLAB's display":
    'P =\n\n   1.0e+01 *\n\n    0.1000   -0.2500\n    3.0000    0.4000\n    0.5000    0.6000\n',
  "R's rbind": 'p <- rbind(c(1L, -2.5), c(30, 4),\n  c(5, 6))',
  "R's cbind": '> u <- c(1, 30, 5)\n> v <- c(-2.5, 4,\n+ 6)\n> cbind(u, v)',
  "R's matrix": 'matrix(c(1, 30, 5, -2.5, 4, 6), ncol = 2)',
  "R's matrix by rows": 'matrix(c(1, -2.5, 30, 4, 5, 6), 3, byrow = TRUE)',
  "R's dput": 'structure(c(1, 30, 5, -2.5, 4, 6), dim = c(3L, 2L))',
  "R's dput of a range": 'structure(c(1, 30, 5, -2.5, 4, 6), .Dim = 3:2)',
  "R's dput with names":
    'structure(c(-2.5, 4, 6, 1, 30, 5), dim = 3:2, dimnames = list(NULL, c("y", "x")))',
  "R's dput of a frame":
    'structure(list(u = c(1, 30, 5), v = c(-2.5, 4, 6)), class = "data.frame", row.names = c(NA, -3L))',
  "R's data.frame": 'data.frame(y = c(-2.5, 4, 6), x = c(1, 30, 5))',
  "R's print": '     [,1] [,2]\n[1,]    1 -2.5\n[2,]   30  4.0\n[3,]    5  6.0',
  "R's print with names": '        y  x\n[1,] -2.5  1\n[2,]  4.0 30\n[3,]  6.0  5',
  "R's print of rows alone": '[1,] 1 -2.5\n[2,] 30 4\n[3,] 5 6',
  "R's write.table": '"V1" "V2"\n"1" 1 -2.5\n"2" 30 4\n"3" 5 6',
  'a tibble':
    '# A tibble: 3 x 2\n      u     v\n  <dbl> <dbl>\n1     1  -2.5\n2    30   4  \n3     5   6  ',
  'a data frame': '    u    v\n7   1 -2.5\n3  30  4.0\n9   5  6.0',
  'a data frame with numbered columns': '    0    1\n0   1 -2.5\n1  30  4.0\n2   5  6.0',
  'a data frame with a named index':
    '     u    v\nid         \n7    1 -2.5\n3   30  4.0\n9    5  6.0',
  'a data frame with long headings':
    '   leaf size  leaf age\n0          1      -2.5\n1         30       4.0\n2          5       6.0',
  'a data frame without its first spaces': 'u    v\n0   1 -2.5\n1  30  4.0\n2   5  6.0',
  'a data frame without its spacing': 'kind u v\n0 A 1 -2.5\n1 B 30 4\n2 C 5 6',
  'a Markdown table': '| y | x |\n|---|--:|\n| -2.5 | 1 |\n| 4 | 30 |\n| 6 | 5 |',
  'a C initialiser':
    'static const float p[3][2] = {\n  {1.0f, -2.5f}, /* a */\n  {3e1f, 4.f}, // b\n  {5, 6},\n};',
  'a flat C initialiser': 'double p[][2] = {1, -2.5, 30,\n 4, 5, 6};',
  'rows of a C initialiser': '{1.0f, -2.5f},\n{30.0f, 4.0f},\n{5.0f, 6.0f},',
  'tuples of floats': '(1.0f, -2.5f),\n(30.0f, 4.0f), // b\n(5.0f, 6.0f),',
  'C++': 'std::vector<glm::vec2> p{glm::vec2(1, -2.5), {30, 4}, Point_2{5, 6}};',
  Java: 'double[][] p = new double[][] {{1, -2.5d}, {30, 4}, {5, 6}};',
  Rust: 'let p: Vec<[f64; 2]> = vec![[1.0, -2.5_f64], [3_0.0, 4.0], [5.0, 6.0]];',
  JavaScript: 'const p = [{ x: 1, y: -2.5 }, new THREE.Vector2(30, 4), [5n, 6n]];',
};

/** x + 2y <= 3, -4x + 5y <= 6 and 7x + 8y <= -9. */
export const SYSTEMS = {
  'A and b': 'A = [[1, 2],\n     [-4, 5],\n     [7, 8]]\nb = [3, 6, -9]',
  'b as a column, and first':
    'b = np.array([[3], [6], [-9]])\nA = np.array([[1, 2], [-4, 5], [7, 8]])',
  'A and b in MATLAB': "A = [1 2; -4 5; 7 8]; b = [3 6 -9]';",
  'A and b as MATLAB shows them': 'A =\n\n  1  2\n -4  5\n  7  8\n\nb =\n\n  3\n  6\n -9\n',
  'A and b in R': 'A <- matrix(c(1, -4, 7, 2, 5, 8), 3, 2)\nb <- c(3, 6, -9)',
  'A and b in JSON': '{"A": [[1, 2], [-4, 5], [7, 8]],\n "b": [3, 6, -9]}',
  'headings with b last': 'a1,a2,b\n1,2,3\n-4,5,6\n7,8,-9',
  'headings with b first': 'b;a_1;a_2\n3;-1;-2\n6;4;-5\n-9;-7;-8',
  'headings over units': '```csv\na1,a2,b\nkg,kg,m\n1,2,3\n-4,5,6\n7,8,-9\n```',
  'headings in a comment': '# a0 a1 rhs\n1 2 3\n-4 5 6\n7 8 -9',
  'a formula': '# A x + b <= 0\n1 2 -3\n-4 5 -6\n7 8 9',
  signs: '1 2 <= 3\n4 -5 >= -6\n7 8 \u2264 -9',
  'signs under headings': 'name,x,y,sense,limit\nc,1,2,<=,3\nd,4,-5,>=,-6\ne,7,8,<=,-9',
};

const CORNERS = ['0 0 0', '3 0 0', '0 -1.5 0', '0 0 7'];
export const FACES = [
  [0, 1, 2],
  [0, 3, 1],
  [0, 2, 3],
  [1, 3, 2],
];
const lines = (items, line) => items.map((item) => `${line(item)}\n`).join('');
const rings = FACES.map((face) => [...face, face[0]].map((i) => CORNERS[i]));
const PLY_HEADER = (format) =>
  `ply\nformat ${format} 1.0\ncomment a tetrahedron\nelement vertex 4\nproperty uchar red\nproperty float z\nproperty float x\nproperty double y\nelement face 4\nproperty list uchar int vertex_indices\nproperty list uchar short marks\nend_header\n`;
const numbers = CORNERS.map((corner) => corner.split(' ').map(Number));

/** Values after the names of their types in a Buffer's methods. */
function packed(...fields) {
  return Buffer.concat(
    fields.map(([type, value]) => {
      const bytes = Buffer.alloc(8);
      return bytes.subarray(0, bytes[`write${type}`](value));
    }),
  );
}

const binaryPly = (format, order) =>
  Buffer.concat([
    Buffer.from(PLY_HEADER(format)),
    ...numbers.map(([x, y, z]) =>
      packed(['UInt8', 10], [`Float${order}`, z], [`Float${order}`, x], [`Double${order}`, y]),
    ),
    ...FACES.map((face) =>
      packed(
        ['UInt8', 3],
        ...face.map((i) => [`Int32${order}`, i]),
        ['UInt8', 1],
        [`Int16${order}`, 9],
      ),
    ),
  ]);

/** One tetrahedron, with the faces above. */
export const MESHES = {
  'a.obj': `# a mesh\nmtllib a.mtl\no it\n${lines(CORNERS, (corner) => `v ${corner} 0.5 0.5 1`)}vn 0 0 1\nvt 0 0\ns off\nf 1 2 3\nf 1/1 4/1 2/1\nf -4//1 -2//1 \\\n -1//1\nf 2/1/1 4/1/1 3/1/1\nl 1 2\n`,
  'a.ply': `${PLY_HEADER('ascii')}${lines(numbers, ([x, y, z]) => `10 ${z} ${x} ${y}`)}${lines(FACES, (face) => `3 ${face.join(' ')} 1 9`)}`,
  'a.stl': `solid a b\n${lines(FACES, (face) => `facet normal 0 0 nan\n outer loop\n${lines(face, (i) => `  vertex ${CORNERS[i]}`)} endloop\nendfacet`)}endsolid a b\n`,
  'a.wkt': `SRID=4326;POLYHEDRALSURFACE Z (\n${rings.map((ring) => `((${ring.join(', ')}))`).join(',\n')})\n`,
  'a.geojson': JSON.stringify(
    {
      features: rings.map((ring) => ({
        geometry: {
          coordinates: [ring.map((corner) => corner.split(' ').map(Number))],
          type: 'Polygon',
        },
        properties: { points: [[9, 9]] },
        type: 'Feature',
      })),
      type: 'FeatureCollection',
    },
    null,
    1,
  ),
  'a.off': `OFF\n4 4 0\n${lines(CORNERS, String)}${lines(FACES, (face) => `3 ${face.join(' ')}`)}`,
  'little.ply': binaryPly('binary_little_endian', 'LE'),
  'big.ply': binaryPly('binary_big_endian', 'BE'),
  'binary.stl': Buffer.concat([
    Buffer.from('solid, though binary'.padEnd(80)),
    packed(['UInt32LE', 4]),
    ...FACES.map((face) =>
      packed(...[0, 0, 1, ...face.flatMap((i) => numbers[i])].map((x) => ['FloatLE', x]), [
        'UInt16LE',
        0,
      ]),
    ),
  ]),
};

export function npyFile(descr, shape, data) {
  const header = `{'descr': ${descr}, 'fortran_order': False, 'shape': (${shape}), }\n`;
  const start = Buffer.from('\x93NUMPY\x01\x00', 'latin1');
  return Buffer.concat([start, packed(['UInt16LE', header.length]), Buffer.from(header), data]);
}

/** The corners of that tetrahedron. */
export const CLOUDS = {
  'colours.xyz': lines(CORNERS, (corner) => `${corner} 255 0 12`),
  'headed.xyz': `//R,X,Y,Z,Nx\n${lines(numbers, (point) => `255,${point},0.5`)}`,
  'counted.xyz': `4\n${lines(CORNERS, (corner) => `${corner} 0.25`)}`,
  'molecule.xyz': `4\n-76.4 1 2 3\n${lines(CORNERS, (corner) => `He ${corner}`)}`,
  'uncommented.xyz': `4\n\n${lines(CORNERS, (corner) => `C ${corner}`)}`,
  'qhull.xyz': `3 rbox\n4\n${lines(CORNERS, String)}`,
  'points.wkt': `MULTIPOINT ZM (${CORNERS.map((corner) => `(${corner} 8)`).join(', ')})`,
  'several.wkt': `POINT Z (${CORNERS[0]})\nGEOMETRYCOLLECTION Z (POINT EMPTY, LINESTRING (${CORNERS.slice(1)}))`,
  'points.geojson': JSON.stringify({ type: 'MultiPoint', coordinates: numbers }),
  'points.obj': lines(CORNERS, (corner) => `v ${corner}`),
  'points.npy': npyFile("'>f4'", '4, 3', packed(...numbers.flat().map((x) => ['FloatBE', x]))),
};

const utf16 = (text) => Buffer.from(text, 'utf16le');

/** The ways in which editors save a text again. */
export const SAVINGS = {
  'as it is': (text) => Buffer.from(text),
  'a byte-order mark': (text) => Buffer.from(`\ufeff${text}`),
  'UTF-16': (text) => utf16(`\ufeff${text}`),
  'UTF-16, big-endian': (text) => utf16(`\ufeff${text}`).swap16(),
  'UTF-16 with no mark': utf16,
  CRLF: (text) => Buffer.from(text.replaceAll('\n', '\r\n')),
  CR: (text) => Buffer.from(text.replaceAll('\n', '\r')),
  'blank lines': (text) => Buffer.from(`${text.replaceAll('\n', '\n\n')}\n`),
  'no final newline': (text) => Buffer.from(text.trimEnd()),
  'the Unicode minus': (text) => Buffer.from(text.replaceAll('-', '\u2212')),
  'non-breaking spaces': (text) => Buffer.from(text.replaceAll(' ', '\u00a0')),
};

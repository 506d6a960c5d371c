// One outline and three poses, as other programs write them.
export const POINTS = [
  [2.5, -7],
  [30, 4.25],
  [12, 18],
  [-6, 9.5],
];
const each = (write, between = '\n') => POINTS.map(([x, y], n) => write(x, y, n)).join(between);
const [XS, YS] = [0, 1].map((axis) => POINTS.map((point) => point[axis]));

export const POINT_FILES = [
  ['JSON on one line', JSON.stringify(POINTS)],
  ['indented JSON with other fields', JSON.stringify({ name: 'cam 2', size: [36, 25], points: POINTS }, null, 2)],
  [
    'JSON objects with keys in any order',
    JSON.stringify(POINTS.map(([x, y], id) => (id % 2 ? { id, x, y } : { y, x, id }))),
  ],
  ['JSON columns', JSON.stringify({ t: [0, 1, 2, 3], y: YS, x: XS })],
  ['JSON lines', each((x, y, t) => JSON.stringify({ t, position: [x, y] }))],
  ['GeoJSON', JSON.stringify({ type: 'Feature', geometry: { type: 'Polygon', coordinates: [POINTS] } })],
  ['a printed numpy array', `array([${each((x, y) => `[ ${x}, ${y}]`, ',\n       ')}], dtype=float32)`],
  ['a numpy array without commas', `[${each((x, y) => `[ ${x}  ${y} ]`, '\n ')}]`],
  ['Python source', `import numpy as np\npts = np.array([  # cam\n${each((x, y) => `  (${x}, ${y}),`)}\n])`],
  ['numpy scalars', `[${each((x, y) => `(np.float64(${x}), np.float64(${y}))`, ', ')}]`],
  ['Python dictionaries', `[${each((x, y) => `{'x': ${x}, 'y': ${y}}`, ', ')}]`],
  ['a MATLAB matrix on one line', `P = [${each((x, y) => `${x} ${y}`, '; ')}];`],
  ['a MATLAB matrix on many lines', `% cam.m\nP = [${each((x, y) => `${x}, ...\n ${y}`, ';\n')}\n];`],
  ['MATLAB vectors', `x = [${XS.join(' ')}];\ny = [${YS.join(' ')}];\nplot(x, y)`],
  ['R vectors', `x <- c(${XS})\ny <- c(${YS})`],
  ['a matrix printed by R', `     [,1] [,2]\n${each((x, y, n) => `[${n + 1},] ${x} ${y}`)}`],
  ['Mathematica', 'pts = {{5/2, -7}, {3.*^1, 17/4}, {12.`16., 18}, {-6, Rational[19, 2]}};'],
  ['named points', each((x, y, n) => `${'ABCD'[n]} = (${x}, ${y})`)],
  ['pairs below a header', `y, x\n${each((x, y) => `(${y}, ${x})`)}`],
  ['pairs with decimal commas', each((x, y) => `(${x}; ${y})`.replaceAll('.', ','))],
  ['fractions', 'x,y\n2 1/2,-14/2\n30,4¼\n12,18\n-6,19/2'],
  ['a table on its side', `x,${XS}\ny,${YS}`],
  ['a printed data frame', `      y     x\n${each((x, y, n) => `${n}  ${y}  ${x}`)}`],
  ['a data frame’s column numbers', `0,1\n${each((x, y) => `${x.toFixed(2).replace('.00', '.0')},${y.toFixed(2)}`)}`],
  ['Markdown', `| y | x |\n|--:|--:|\n${each((x, y) => `| ${y} | ${x} |`)}`],
  ['a short title', `RAE 2822\n${each((x, y) => `${x} ${y}`)}`],
  ['a title that starts with a number', `747 ROOT\n${each((x, y) => `${x} ${y}`)}`],
  ['a count of rows', `4\n${each((x, y) => `${x} ${y}`)}`],
  ['a header in a comment, with commas', `# columns: time, y, x\n# ---\n${each((x, y, n) => `${n * n} ${y} ${x}`)}`],
  ['names with a prefix', `t,ToeY,ToeX\n${each((x, y, n) => [n, y, x])}`],
  ['names with a suffix', `frame,ytip,xtip\n${each((x, y, n) => [n, y, x])}`],
  ['speeds beside the position', `t,vx,vy,ax,ay,pen.x,pen.y\n${each((x, y, n) => [n, 1, 2, 3, 4, x, y])}`],
  ['unknown names after a time', `Time (s),Horizontal,Vertical\n${each((x, y, n) => [n * n, x, y])}`],
  ['an unnamed time', each((x, y, n) => [n / 50, x, y])],
  ['x and z', `x/c z/c\n${each((x, y) => `${x} ${y}`)}`],
  [
    'DeepLabCut',
    `scorer,net,net,net\nbodyparts,paw,paw,paw\ncoords,x,y,likelihood\n${each((x, y, n) => [n, x, y, 0.9])}`,
  ],
  [
    'Vicon',
    `Trajectories\n100\n,,Ann:LTOE,,\nFrame,Sub Frame,X,Y,Z\n,,cm,cm,cm\n${each((x, y, n) => [n + 1, 0, x / 10, y / 10, 3])}`,
  ],
  [
    'TRC',
    `PathFileType\t4\t(X/Y/Z)\tw.trc\nDataRate\tCameraRate\tNumFrames\tNumMarkers\tUnits\tOrigDataRate\n60\t60\t4\t1\tm\t60\nFrame#\tTime\tToe\n\t\tX1\tY1\tZ1\n\n${each((x, y, n) => [n + 1, n / 60, x / 1000, y / 1000, 0].join('\t'))}`,
  ],
];

export const FLAT_POSES = [
  [5, -2, 0],
  [30, 14, 90],
  [-8, 40, -135],
];
const flat = (write) => FLAT_POSES.map(([x, y, degrees], n) => write(x, y, (degrees * Math.PI) / 180, n)).join('\n');
const twoPoints = flat((x, y, a) => [x, y, x + 20 * Math.cos(a), y + 20 * Math.sin(a)]);

export const FLAT_FILES = [
  ...['theta (radian)', 'Angle in Radians', 'phi_rad', 'yawRad', 'Winkel [Bogenmaß]', 'tilt/rad', 'radians'].map(
    (name) => [name, `x,y,${name}\n${flat((x, y, a) => [x, y, a])}`],
  ),
  ['radians in a comment', `# lengths in mm, angles in radians\n${flat((x, y, a) => [x, y, a])}`],
  ['multiples of π', 'x,y,angle (rad)\n5,-2,0\n30,14,pi/2\n-8,40,-3*pi/4'],
  ['turns', 'x,y,angle (rev)\n5,-2,0\n30,14,1/4\n-8,40,-3/8'],
  ['prefixed names', `t,lid_angle,lid_x,lid_y\n${FLAT_POSES.map(([x, y, a], n) => [n, a, x, y]).join('\n')}`],
  ['an unnamed time', FLAT_POSES.map((pose, n) => [n / 4, ...pose]).join('\n')],
  ...['Ax,Ay,Bx,By\n', 'x1,y1,x2,y2\n', 'heel_x,heel_y,toe_x,toe_y\n', 'xA,yA,xB,yB\n', 'Px,Py,Qx,Qy\n', ''].map(
    (names) => [`two points: ${names}`, names + twoPoints],
  ),
  ['a quaternion’s z and w', `x,y,qz,qw\n${flat((x, y, a) => [x, y, Math.sin(a / 2), Math.cos(a / 2)])}`],
  ['3 × 3 matrices', flat((x, y, a) => `${[Math.cos(a), -Math.sin(a), x]}\n${[Math.sin(a), Math.cos(a), y]}\n0,0,1\n`)],
  ['a MATLAB list', `poses = [${FLAT_POSES.map((pose) => pose.join(' ')).join('; ')}]`],
];

// No turn, a quarter turn about z, and a third of a turn about (1, 1, 1).
export const SPACE_POSES = [
  [7, 0, -1, 1, 0, 0, 0],
  [1, 2, 3, Math.SQRT1_2, 0, 0, Math.SQRT1_2],
  [4, 5, 6, 0.5, 0.5, 0.5, 0.5],
];
const ROTATIONS = [
  [
    [1, 0, 0],
    [0, 1, 0],
    [0, 0, 1],
  ],
  [
    [0, -1, 0],
    [1, 0, 0],
    [0, 0, 1],
  ],
  [
    [0, 0, 1],
    [1, 0, 0],
    [0, 1, 0],
  ],
];
export const spatial = (write, between = '\n') =>
  SPACE_POSES.map(([x, y, z, w, ...v], n) => {
    const [p, R] = [[x, y, z], ROTATIONS[n]];
    const column = (at) => R.map((row) => row[at]);
    return write({
      p,
      w,
      v,
      n,
      R,
      column,
      metres: p.map((value) => value / 1000),
      top: R.map((row, m) => [...row, p[m]]),
    });
  }).join(between);
const named = (prefix, axes = 'xyz') => [...axes].map((axis) => prefix + axis);
const spaced = (...cells) => cells.flat(2).join(' ');
const shiftFirst = ({ p, R }) => [[1, 0, 0, 0], ...R.map((row, m) => [p[m], ...row])];

export const SPACE_FILES = [
  [
    'ROS odometry',
    `%time,field.header.seq,field.header.frame_id,${named('field.pose.pose.position.')},${named('field.pose.pose.orientation.', 'xyzw')},${Array.from({ length: 36 }, (_, n) => `field.pose.covariance${n}`)},${named('field.twist.twist.linear.')}\n${spatial(({ p, v, w, n }) => [`160000000${n}000000000`, n, 'odom', p, v, w, Array(36).fill(0.1), 1, 2, 3])}`,
  ],
  [
    'a ROS transform',
    `${named('/tf/rotation/', 'wxyz')},${named('/tf/translation/')}\n${spatial(({ p, v, w }) => [w, v, p])}`,
  ],
  [
    'ROS as JSON',
    `[${spatial(({ p: [x, y, z], v, w }) => JSON.stringify({ position: { x, y, z }, orientation: { x: v[0], y: v[1], z: v[2], w } }), ',')}]`,
  ],
  [
    'a tool’s prefix',
    `time,${named('tool_')},${named('tool_q', 'xyzw')},q1,q2\n${spatial(({ p, v, w, n }) => [n, p, v, w, 1, 2])}`,
  ],
  ['x, y, z twice', `x,y,z,x,y,z,w\n${spatial(({ p, v, w }) => [p, v, w])}`],
  ['TUM', spatial(({ p, v, w, n }) => spaced(1305031102.17 + n * n, p, v, w))],
  ['TUM from time 0', spatial(({ p, v, w, n }) => spaced((n * n) / 10, p, v, w))],
  [
    'TUM with its comments',
    `# ground truth trajectory\n# file: 'desk.bag'\n# timestamp tx ty tz qx qy qz qw\n${spatial(({ p, v, w, n }) => spaced(n, p, v, w))}`,
  ],
  [
    'EuRoC',
    `#timestamp, ${[...named('p_RS_R_').map((name) => `${name} [m]`), ...named('q_RS_', 'wxyz').map((name) => `${name} []`), ...named('v_RS_R_').map((name) => `${name} [m s^-1]`), ...named('b_w_RS_S_').map((name) => `${name} [rad s^-1]`)].join(', ')}\n${spatial(({ metres, v, w, n }) => [`140363658${n}838555648`, metres, w, v, 1, 2, 3, 4, 5, 6])}`,
  ],
  ['EuRoC without its header', spatial(({ p, v, w, n }) => [`140363658${n}838555648`, p, w, v, Array(9).fill(0.1)])],
  [
    'Motive',
    `Format Version,1.23,Capture Frame Rate,120,Total Frames,3,Rotation Type,Quaternion,Length Units,Meters\n\n,Type${',Rigid Body'.repeat(7)}\n,Name${',Wand'.repeat(7)}\n,ID${',1'.repeat(7)}\n,${',Rotation'.repeat(4)}${',Position'.repeat(3)}\nFrame,Time (Seconds),X,Y,Z,W,X,Y,Z\n${spatial(({ metres, v, w, n }) => [n, n / 120, v, w, metres])}`,
  ],
  ['KITTI', spatial(({ top }) => spaced(top))],
  ['a matrix named with its shift', `r11,r12,r13,px,r21,r22,r23,py,r31,r32,r33,pz\n${spatial(({ top }) => top)}`],
  [
    'a shift and then a matrix from 0',
    `x,y,z,${[0, 1, 2].flatMap((row) => named(`R_${row}_`, '012'))}\n${spatial(({ p, R }) => [p, R])}`,
  ],
  [
    'a matrix and a numbered shift',
    `${[1, 2, 3].flatMap((row) => named(`R${row}`, '123'))},t1,t2,t3\n${spatial(({ p, R }) => [R, p])}`,
  ],
  [
    'n, o, a and p',
    `${[...'noap'].flatMap((vector) => named(vector))}\n${spatial(({ p, column }) => [column(0), column(1), column(2), p])}`,
  ],
  ['3 × 4 matrices one below the other', spatial(({ top }) => top.map((row) => spaced(row)).join('\n'), '\n\n')],
  [
    'matrices in metres',
    `# units: m\n${spatial(({ R, metres }) => `${R.map((row, m) => spaced(row, metres[m])).join('\n')}\n0 0 0 1`)}`,
  ],
  [
    'rational-linkages',
    spatial(
      (pose) =>
        shiftFirst(pose)
          .map((row) => spaced(row))
          .join('\n'),
      '\n\n',
    ),
  ],
  [
    'rational-linkages, printed',
    spatial(
      (pose) =>
        `[${shiftFirst(pose)
          .map((row) => `[${spaced(row)}]`)
          .join('\n ')}]`,
    ),
  ],
  ['MATLAB matrices', spatial(({ top, n }) => `T${n} = [${top.map((row) => spaced(row)).join('; ')}; 0 0 0 1];`)],
  [
    'three markers',
    `${[...'ABC'].flatMap((marker) => named(marker))}\n${spatial(({ p, column }) => [p, ...[0, 1].map((at) => column(at).map((value, m) => p[m] + 9 * value))])}`,
  ],
  ['an axis and an angle', `x,y,z,${named('axis_')},angle\n7,0,-1,1,0,0,0\n1,2,3,0,0,1,90\n4,5,6,1,1,1,120`],
];

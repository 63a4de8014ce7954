kind: drive
title: Engine or motor, with its gearbox

fields:
  power: {title: Rated power, unit: kW, plausible: [0.0001, 200000]}
  speed: {title: Rated speed of the engine or motor, unit: rpm, plausible: [0.1, 200000]}
  gear_ratio:
    title: Engine speed over shaft speed
    plausible: [0.01, 500]
    written_as: "n:1"
    default: 1
  plant:
    title: Type of plant
    choices:
      diesel: [motor_diesel, mesin_diesel]
      diesel_slip_coupling: []
      turbine: [turbin]
      electric: [listrik, motor_listrik]
  cylinders: {title: Number of cylinders, type: integer, plausible: [1, 60]}

values:
  shaft_speed:
    title: Rated shaft speed
    formula: speed / gear_ratio
    unit: rpm

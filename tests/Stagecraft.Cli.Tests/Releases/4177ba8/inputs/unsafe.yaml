# Its counts do not balance, and B starts 1 s too soon after A.
formatVersion: 1
junctions:
  - id: up
    approaches: [{id: first, laneGroups: [{movements: [{flow: 900, exit: main}]}]}]
  - id: down
    controller: {groups: [A, B], conflicts: [{between: [A, B], intergreen: 5}]}
    approaches:
      - {id: main, signals: A, laneGroups: [{movements: [{flow: 400}]}]}
      - {id: side, signals: B, laneGroups: [{movements: [{flow: 200}]}]}
timing:
  - {controller: down, cycle: 60, greens: {A: {start: 0, length: 26}, B: {start: 30, length: 25}}}

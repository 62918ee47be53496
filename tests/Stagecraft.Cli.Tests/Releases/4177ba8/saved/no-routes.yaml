formatVersion: 1
name: cross
dispersion: 0.2
trips: 0
junctions:
  - id: J
    position: [0, 0]
    controller: J
    approaches:
      - id: west
        speed: 44.8632
        shape: [[-200, 0], [-4, 0]]
        laneGroups:
          - id: west_0
            saturationFlow: 1848
            storage: 200
            startLoss: 2.22
            endGain: 1
            movements:
              - {id: west_0/through, flow: 0, signals: "0", waitingPlaces: 0}
            feeds: []
      - id: south
        speed: 44.8632
        shape: [[0, -200], [0, -4]]
        laneGroups:
          - id: south_0
            saturationFlow: 1848
            storage: 200
            startLoss: 2.22
            endGain: 1
            movements:
              - {id: south_0/through, flow: 0, signals: "1", waitingPlaces: 0}
            feeds: []
controllers:
  - id: J
    groups: ["0", "1"]
    conflicts:
      - {between: "0", and: "1", intergreen: 3}
timing:
  - controller: J
    cycle: 90
    greens:
      "0": {start: 0, length: 42}
      "1": {start: 45, length: 42}

# One crossroads in the morning peak. High Street runs from west to east, and Mill Lane from north to south.
# Flows are PCU an hour, lengths are metres, speeds are km/h and times are seconds. See docs/reference/format.md.
formatVersion: 2
name: Market Cross

junctions:
  - id: market
    name: High Street and Mill Lane
    position: [0, 0]

    controller:
      groups:
        - W                                         # High Street from the west
        - {id: WL, minGreen: 4}                     # its arrow for turning left
        - E                                         # High Street from the east
        - N                                         # Mill Lane from the north
        - S                                         # Mill Lane from the south
        - {id: P, pedestrian: true, minGreen: 7}    # the crossing over the east arm
      conflicts:
        - {between: [W, WL, E], and: [N, S], intergreen: 5, reverse: 6}
        - {between: [WL, E], intergreen: 5}
        - {between: [W, E], and: P, intergreen: 6, reverse: 10}   # people need 10 s to finish crossing

    approaches:
      - id: west
        name: High Street
        length: 300
        signals: W
        laneGroups:
          - lanes: 2
            movements:
              - {turn: through, flow: 880}
              - {turn: right, flow: 110}
          # The left turn goes in gaps on the round green, and has the right of way on the arrow.
          - storage: 60
            saturationFlow: 1700
            movements:
              - {turn: left, flow: 230, signals: [W, WL], givesWayTo: [east.through, east.right], waitingPlaces: 2}

      - id: east
        name: High Street
        length: 300
        signals: E
        crossing: P
        laneGroups:
          - lanes: 2
            movements:
              - {turn: through, flow: 760}
              - {turn: right, flow: 90}
          - storage: 30
            saturationFlow: 1700
            movements:
              - {turn: left, flow: 50, givesWayTo: [west.through, west.right]}

      # Each arm of Mill Lane has one lane, so a driver who waits to turn can hold up those behind.
      - id: north
        name: Mill Lane
        speed: 40
        signals: N
        laneGroups:
          - movements:
              - {turn: through, flow: 190}
              - {turn: right, flow: 70}
              - {turn: left, flow: 40, givesWayTo: [south.through, south.right, east.crossing]}

      - id: south
        name: Mill Lane
        speed: 40
        signals: S
        laneGroups:
          - movements:
              - {turn: through, flow: 160}
              - {turn: right, flow: 50, givesWayTo: east.crossing}
              - {turn: left, flow: 40, givesWayTo: [north.through, north.right]}

# Today's timing is safe, but its cycle is long and Mill Lane gets more of it than it needs.
# A stage's length includes the yellow and red that close it.
timing:
  - controller: market
    stages:
      - {groups: [W, WL], length: 20}
      - {groups: [W, E], length: 42}
      - {groups: [N, S, P], length: 48}

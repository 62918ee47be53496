# Harbour Road: a busy junction, and 150 m east of it a crossing for people on foot. Buses run along the road.
# Flows are PCU an hour, lengths are metres, speeds are km/h and times are seconds. See docs/reference/format.md.
formatVersion: 2
name: Harbour Road

junctions:
  - id: quay
    name: Harbour Road and Quay Street
    position: [0, 0]
    controller:
      groups: [road, street]
      conflicts:
        - {between: [road, street], intergreen: 7}
    approaches:
      # Each way, 570 cars carry one person each, and 15 buses of 2 PCU carry 42 each: 1,200 people in 600 PCU.
      - id: quay-west
        length: 400
        signals: road
        laneGroups:
          - movements:
              - {turn: through, flow: 600, occupancy: 2, exit: ferry-west}
      - id: quay-east
        length: 150
        signals: road
        laneGroups:
          - movements:
              - {turn: through, flow: 600, occupancy: 2}
      - id: quay-north
        length: 400
        signals: street
        laneGroups:
          - movements:
              - {turn: through, flow: 780}

  - id: ferry
    name: The crossing to the ferry
    position: [150, 0]
    controller:
      groups:
        - road
        - {id: walk, pedestrian: true, minGreen: 6, pedestrianFlow: 900}   # the walk lasts at least 6 s
      conflicts:
        - {between: [road, walk], intergreen: 5, reverse: 8}               # people need 8 s to finish crossing
    approaches:
      - id: ferry-west
        length: 150
        signals: road
        crossing: walk
        laneGroups:
          - lanes: 2
            movements:
              - {turn: through, flow: 600, occupancy: 2}
      - id: ferry-east
        length: 400
        signals: road
        laneGroups:
          - lanes: 2
            movements:
              - {turn: through, flow: 600, occupancy: 2, exit: quay-east}

# Today the crossing runs the junction's long cycle, so people wait for up to a minute and a half.
timing:
  - controller: quay
    stages:
      - {groups: [road], length: 46}
      - {groups: [street], length: 54}
  - controller: ferry
    stages:
      - {groups: [road], length: 82}
      - {groups: [walk], length: 18}

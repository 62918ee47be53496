formatVersion: 1
name: corridor
units: imperial
period: 900
junctions:
  - id: "1"
    name: "Main St & Mill Ave"
    position: [0, 0]
    controller: "1"
    approaches:
      - id: "1.EB"
        name: Main St
        length: 274.32
        speed: "15.6464 m/s"
        shape: [[-274.32, 0], [0, 0]]
        laneGroups:
          - id: "1.EBL"
            saturationFlow: 1769.6078431372548
            storage: 60.96
            movements:
              - {id: "1.EBL", turn: left, flow: 141.30434782608694, signals: ["5", "2"], givesWayTo: ["1.WBT", "1.WBR"], waitingPlaces: 2}
          - id: "1.EBT"
            lanes: 2
            saturationFlow: 1747.487745098039
            movements:
              - {id: "1.EBT", flow: 956.5217391304348, exit: "2.EB", signals: "2", waitingPlaces: 2}
              - {id: "1.EBR", turn: right, flow: 86.95652173913044, signals: "2", givesWayOnRed: ["1.SBT", "1.WBL"], waitingPlaces: 0, criticalGap: 6.2}
      - id: "1.NB"
        name: Mill Ave
        length: 243.84
        speed: 40.2336
        shape: [[0, -243.84], [0, 0]]
        laneGroups:
          - id: "1.NBL"
            saturationFlow: 1769.6078431372548
            storage: 45.72
            movements:
              - {id: "1.NBL", turn: left, flow: 97.82608695652173, signals: "3", waitingPlaces: 2}
          - id: "1.NBT"
            saturationFlow: 1803.475935828877
            movements:
              - {id: "1.NBT", flow: 282.6086956521739, signals: "8", waitingPlaces: 2}
              - {id: "1.NBR", turn: right, flow: 76.08695652173913, exit: "2.EB", signals: "8", givesWayOnRed: ["1.EBT", "1.SBL"], waitingPlaces: 0, criticalGap: 6.2}
      - id: "1.SB"
        name: Mill Ave
        length: 243.84
        speed: 40.2336
        shape: [[0, 243.84], [0, 0]]
        laneGroups:
          - id: "1.SBL"
            saturationFlow: 1769.6078431372548
            storage: 45.72
            movements:
              - {id: "1.SBL", turn: left, flow: 119.56521739130434, exit: "2.EB", signals: "7", waitingPlaces: 2}
          - id: "1.SBT"
            saturationFlow: 1862.7450980392157
            movements:
              - {id: "1.SBT", flow: 260.8695652173913, signals: "4", waitingPlaces: 2}
          - id: "1.SBR"
            saturationFlow: 1583.3333333333333
            storage: 36.576
            movements:
              - {id: "1.SBR", turn: right, flow: 130.43478260869566, signals: "4", givesWayOnRed: ["1.NBL", "1.WBT"], waitingPlaces: 0, criticalGap: 6.2}
      - id: "1.WB"
        name: Main St
        length: 335.28000000000003
        speed: "15.6464 m/s"
        shape: [[335.28000000000003, 0], [0, 0]]
        laneGroups:
          - id: "1.WBL"
            saturationFlow: 1769.6078431372548
            storage: 60.96
            movements:
              - {id: "1.WBL", turn: left, flow: 97.82608695652173, signals: ["1", "6"], givesWayTo: ["1.EBT", "1.EBR"], waitingPlaces: 2}
          - id: "1.WBT"
            lanes: 2
            saturationFlow: 1742.2830161476356
            movements:
              - {id: "1.WBT", flow: 663.0434782608695, signals: "6", waitingPlaces: 2}
              - {id: "1.WBR", turn: right, flow: 76.08695652173913, signals: "6", givesWayOnRed: ["1.EBL", "1.NBT"], waitingPlaces: 0, criticalGap: 6.2}
  - id: "2"
    name: "Main St & Depot Rd"
    position: [335.28000000000003, 0]
    controller: "2"
    approaches:
      - id: "2.EB"
        name: Main St
        length: 335.28000000000003
        speed: "15.6464 m/s"
        shape: [[0, 0], [335.28000000000003, 0]]
        laneGroups:
          - id: "2.EBT"
            lanes: 2
            saturationFlow: 1737.0537365889752
            movements:
              - {id: "2.EBT", flow: 1010.8695652173913, exit: "3.EB", signals: "2", waitingPlaces: 2}
              - {id: "2.EBR", turn: right, flow: 141.30434782608694, signals: "2", givesWayOnRed: "2.WBL", waitingPlaces: 0, criticalGap: 6.2}
      - id: "2.NB"
        name: Depot Rd
        length: 213.36
        speed: "11.175999999999998 m/s"
        shape: [[335.28000000000003, -213.36], [335.28000000000003, 0]]
        laneGroups:
          - id: "2.NBL"
            saturationFlow: 1769.6078431372548
            movements:
              - {id: "2.NBL", turn: left, flow: 152.17391304347825, exit: "1.WB", signals: "4", waitingPlaces: 2}
          - id: "2.NBR"
            saturationFlow: 1583.3333333333333
            storage: 39.624
            movements:
              - {id: "2.NBR", turn: right, flow: 119.56521739130434, exit: "3.EB", signals: "4", givesWayOnRed: "2.EBT", waitingPlaces: 0, criticalGap: 6.2}
      - id: "2.WB"
        name: Main St
        length: 381
        speed: "15.646400000000002 m/s"
        shape: [[701.0400000000001, 76.2], [518.1600000000001, 0], [335.28000000000003, 0]]
        laneGroups:
          - id: "2.WBL"
            saturationFlow: 1769.6078431372548
            storage: 67.056
            movements:
              - {id: "2.WBL", turn: left, flow: 130.43478260869566, signals: "1", waitingPlaces: 2}
          - id: "2.WBT"
            lanes: 2
            saturationFlow: 1769.6078431372548
            movements:
              - {id: "2.WBT", flow: 684.7826086956521, exit: "1.WB", signals: "6", waitingPlaces: 2}
  - id: "3"
    name: "Main St & Orchard Ln"
    position: [701.0400000000001, 76.2]
    controller: "3"
    approaches:
      - id: "3.EB"
        name: Main St
        length: 381
        speed: "15.646400000000002 m/s"
        shape: [[335.28000000000003, 0], [518.1600000000001, 0], [701.0400000000001, 76.2]]
        laneGroups:
          - id: "3.EBL"
            saturationFlow: 1769.6078431372548
            storage: 45.72
            movements:
              - {id: "3.EBL", turn: left, flow: 76.08695652173913, signals: "2", givesWayTo: ["3.WBT", "3.WBR"], waitingPlaces: 2}
          - id: "3.EBT"
            lanes: 2
            saturationFlow: 1753.1888012937134
            movements:
              - {id: "3.EBT", flow: 989.1304347826086, signals: "2", waitingPlaces: 2}
              - {id: "3.EBR", turn: right, flow: 65.21739130434783, signals: "2", givesWayOnRed: ["3.SBT", "3.WBL"], waitingPlaces: 0, criticalGap: 6.2}
      - id: "3.NB"
        name: Orchard Ln
        length: 228.60000000000002
        speed: 40.2336
        shape: [[701.0400000000001, -152.4], [701.0400000000001, 76.2]]
        laneGroups:
          - id: "3.NBT"
            saturationFlow: 1784.555797627693
            movements:
              - {id: "3.NBL", turn: left, flow: 54.347826086956516, exit: "2.WB", signals: "8", givesWayTo: ["3.SBT", "3.SBR"]}
              - {id: "3.NBT", flow: 119.56521739130434, signals: "8", waitingPlaces: 2}
              - {id: "3.NBR", turn: right, flow: 43.47826086956522, signals: "8", givesWayOnRed: ["3.EBT", "3.SBL"], waitingPlaces: 0, criticalGap: 6.2}
      - id: "3.SB"
        name: Orchard Ln
        length: 228.60000000000002
        speed: 40.2336
        shape: [[701.0400000000001, 304.8], [701.0400000000001, 76.2]]
        laneGroups:
          - id: "3.SBT"
            saturationFlow: 1761.3084837895553
            movements:
              - {id: "3.SBL", turn: left, flow: 43.47826086956522, signals: "4", givesWayTo: ["3.NBT", "3.NBR"]}
              - {id: "3.SBT", flow: 108.69565217391303, signals: "4", waitingPlaces: 2}
              - {id: "3.SBR", turn: right, flow: 65.21739130434783, exit: "2.WB", signals: "4", givesWayOnRed: ["3.NBL", "3.WBT"], waitingPlaces: 0, criticalGap: 6.2}
      - id: "3.WB"
        name: Main St
        length: 263.652
        speed: "15.646400000000002 m/s"
        shape: [[944.88, 176.78400000000002], [701.0400000000001, 76.2]]
        laneGroups:
          - id: "3.WBL"
            saturationFlow: 1769.6078431372548
            storage: 45.72
            movements:
              - {id: "3.WBL", turn: left, flow: 54.347826086956516, signals: "6", givesWayTo: ["3.EBT", "3.EBR"], waitingPlaces: 2}
          - id: "3.WBT"
            lanes: 2
            saturationFlow: 1753.9936562860437
            movements:
              - {id: "3.WBT", flow: 695.6521739130435, exit: "2.WB", signals: "6", waitingPlaces: 2}
              - {id: "3.WBR", turn: right, flow: 43.47826086956522, signals: "6", givesWayOnRed: ["3.EBL", "3.NBT"], waitingPlaces: 0, criticalGap: 6.2}
controllers:
  - id: "1"
    reference: {phases: ["2", "6"], point: firstGreen}
    groups:
      - id: "1"
        yellow: 3.5
        phase: {barrier: 1, ring: 1, allRed: 1}
      - id: "2"
        minGreen: 18
        yellow: 4
        phase: {barrier: 1, ring: 1, allRed: 1.5, walk: 7, dontWalk: 11}
      - id: "5"
        yellow: 3.5
        phase: {barrier: 1, ring: 2, allRed: 1}
      - id: "6"
        minGreen: 18
        yellow: 4
        phase: {barrier: 1, ring: 2, allRed: 1.5, walk: 7, dontWalk: 11}
      - id: "3"
        yellow: 3.5
        phase: {barrier: 2, ring: 1, allRed: 1}
      - id: "4"
        minGreen: 23
        yellow: 3.5
        phase: {barrier: 2, ring: 1, allRed: 1.5, walk: 7, dontWalk: 16}
      - id: "7"
        yellow: 3.5
        phase: {barrier: 2, ring: 2, allRed: 1}
      - id: "8"
        minGreen: 23
        yellow: 3.5
        phase: {barrier: 2, ring: 2, allRed: 1.5, walk: 7, dontWalk: 16}
  - id: "2"
    reference: {phases: ["2", "6"], point: firstGreen}
    groups:
      - id: "1"
        yellow: 3.5
        phase: {barrier: 1, ring: 1, allRed: 1}
      - id: "2"
        minGreen: 18
        yellow: 4
        phase: {barrier: 1, ring: 1, allRed: 1.5, walk: 7, dontWalk: 11}
      - id: "6"
        minGreen: 18
        yellow: 4
        phase: {barrier: 1, ring: 2, allRed: 1.5, walk: 7, dontWalk: 11}
      - id: "4"
        minGreen: 23
        yellow: 3.5
        phase: {barrier: 2, ring: 1, allRed: 1.5, walk: 7, dontWalk: 16}
  - id: "3"
    reference: {phases: ["2", "6"], point: firstGreen}
    groups:
      - id: "2"
        minGreen: 18
        yellow: 4
        phase: {barrier: 1, ring: 1, allRed: 1.5, walk: 7, dontWalk: 11}
      - id: "6"
        minGreen: 18
        yellow: 4
        phase: {barrier: 1, ring: 2, allRed: 1.5, walk: 7, dontWalk: 11}
      - id: "4"
        minGreen: 23
        yellow: 3.5
        phase: {barrier: 2, ring: 1, allRed: 1.5, walk: 7, dontWalk: 16}
      - id: "8"
        minGreen: 23
        yellow: 3.5
        phase: {barrier: 2, ring: 2, allRed: 1.5, walk: 7, dontWalk: 16}
timing:
  - controller: "1"
    cycle: 120
    greens:
      "1": {start: 100, length: 15.5}
      "2": {start: 0, length: 36.5}
      "5": {start: 100, length: 15.5}
      "6": {start: 0, length: 36.5}
      "3": {start: 42, length: 15.5}
      "4": {start: 62, length: 33}
      "7": {start: 42, length: 15.5}
      "8": {start: 62, length: 33}
  - controller: "2"
    cycle: 120
    offset: 70
    greens:
      "1": {start: 0, length: 20.5}
      "2": {start: 25, length: 49.5}
      "6": {start: 0, length: 74.5}
      "4": {start: 80, length: 35}
  - controller: "3"
    cycle: 120
    offset: 15
    greens:
      "2": {start: 0, length: 64.5}
      "6": {start: 0, length: 64.5}
      "4": {start: 70, length: 45}
      "8": {start: 70, length: 45}

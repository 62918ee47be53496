# Case B of Memoli, Cantarella, de Luca and Di Pace: five junctions and six entries. See docs/explanation/paper.md.
#
#            x1     x2
#              \   /
#                5
#              /   \
#     x4 ---- 4 --- 3 ---- x3
#             |     |
#             1 --- 2
#             |     |
#             x5    x6
#
# From the paper: the flow from each entry to each exit (Table 15), the junction at which each entry ends (Table 16),
# 2, 3, 4, 4 and 4 stages of which no order is ruled out, and a cycle of 100 s.
#
# Our copy of the paper has no figures, so the rest is assumed. Nothing is chosen to match the paper's delays.
#  1. Traffic keeps right, and the streets lie as drawn above. All are two-way.
#  2. Each flow takes one route. It is a shortest one, unless another brings the turns at its entry nearer to
#     Table 16. No choice of single routes gives that table exactly. In per cent ahead, left and right:
#                   x1-5       x2-5       x3-3       x4-4       x5-1   x6-2
#        Table 16   47 39 14   43 42 15   21 40 39   39 25 36   100    28 72
#        here       42 18 40   41 45 14   21 40 39   40 24 36   100    26 74
#  3. All traffic from x5 goes ahead, so its right turn is banned. Every other turn is allowed, used or not.
#  4. Streets between junctions are 300 m long and the entries 200 m, all driven at 50 km/h.
#  5. Each approach is one lane for all its turns, with a saturation flow of 1,800 PCU an hour.
#  6. The intergreen is 5 s: 3 s of yellow and 2 s of all red. Traffic loses the first 2 s of a green and uses 2 s of
#     the yellow. The minimum green is 5 s. There are no signals for people on foot.
#  7. At junction 1, x5-1 and 4-1 run together and the left turn gives way. Elsewhere each approach has a stage to
#     itself, so its left turn is protected. The timing at the end lists the stages as 1, 2, 3 and 4.
#  8. The demand lasts an hour, and platoons spread at the default rate.
#  9. The paper has no existing timing. This one has the order 12(34), splits roughly by flow, and no offsets.
formatVersion: 2
name: Case B

# As in the paper, an approach is named for where it starts and ends: 2-1 runs from junction 2 to junction 1.
junctions:
  - id: 1
    position: [0, 0]
    controller:
      groups: [x5-and-4, from-2]
      conflicts:
        - {between: [x5-and-4, from-2], intergreen: 5}
    approaches:
      - id: x5-1
        signals: x5-and-4
        laneGroups:
          - movements:
              - {turn: through, exit: 1-4}
      - id: 4-1
        length: 300
        signals: x5-and-4
        laneGroups:
          - movements:
              - {turn: through}
              - {turn: left, exit: 1-2, givesWayTo: x5-1}
      - id: 2-1
        length: 300
        signals: from-2
        laneGroups:
          - movements:
              - {turn: left}
              - {turn: right, exit: 1-4}

  - id: 2
    position: [300, 0]
    controller:
      groups: [from-3, x6, from-1]
      conflicts:
        - {between: [from-3, x6, from-1], intergreen: 5}
    approaches:
      - id: 3-2
        length: 300
        signals: from-3
        laneGroups:
          - movements:
              - {turn: through}
              - {turn: right, exit: 2-1}
      - id: x6-2
        signals: x6
        laneGroups:
          - movements:
              - {turn: through, exit: 2-3}
              - {turn: left, exit: 2-1}
      - id: 1-2
        length: 300
        signals: from-1
        laneGroups:
          - movements:
              - {turn: left, exit: 2-3}
              - {turn: right}

  - id: 3
    position: [300, 300]
    controller:
      groups: [x3, from-2, from-4, from-5]
      conflicts:
        - {between: [x3, from-2, from-4, from-5], intergreen: 5}
    approaches:
      - id: x3-3
        signals: x3
        laneGroups:
          - movements:
              - {turn: through, exit: 3-4}
              - {turn: left, exit: 3-2}
              - {turn: right, exit: 3-5}
      - id: 2-3
        length: 300
        signals: from-2
        laneGroups:
          - movements:
              - {turn: through, exit: 3-5}
              - {turn: left, exit: 3-4}
              - {turn: right}
      - id: 4-3
        length: 300
        signals: from-4
        laneGroups:
          - movements:
              - {turn: through}
              - {turn: left, exit: 3-5}
              - {turn: right, exit: 3-2}
      - id: 5-3
        length: 300
        signals: from-5
        laneGroups:
          - movements:
              - {turn: through, exit: 3-2}
              - {turn: left}
              - {turn: right, exit: 3-4}

  - id: 4
    position: [0, 300]
    controller:
      groups: [x4, from-5, from-3, from-1]
      conflicts:
        - {between: [x4, from-5, from-3, from-1], intergreen: 5}
    approaches:
      - id: x4-4
        signals: x4
        laneGroups:
          - movements:
              - {turn: through, exit: 4-3}
              - {turn: left, exit: 4-5}
              - {turn: right, exit: 4-1}
      - id: 5-4
        length: 300
        signals: from-5
        laneGroups:
          - movements:
              - {turn: through, exit: 4-1}
              - {turn: left, exit: 4-3}
              - {turn: right}
      - id: 3-4
        length: 300
        signals: from-3
        laneGroups:
          - movements:
              - {turn: through}
              - {turn: left, exit: 4-1}
              - {turn: right, exit: 4-5}
      - id: 1-4
        length: 300
        signals: from-1
        laneGroups:
          - movements:
              - {turn: through, exit: 4-5}
              - {turn: left}
              - {turn: right, exit: 4-3}

  - id: 5
    position: [150, 560]
    controller:
      groups: [x1, x2, from-3, from-4]
      conflicts:
        - {between: [x1, x2, from-3, from-4], intergreen: 5}
    approaches:
      - id: x1-5
        signals: x1
        laneGroups:
          - movements:
              - {turn: through, exit: 5-3}
              - {turn: left}
              - {turn: right, exit: 5-4}
      - id: x2-5
        signals: x2
        laneGroups:
          - movements:
              - {turn: through, exit: 5-4}
              - {turn: left, exit: 5-3}
              - {turn: right}
      - id: 3-5
        length: 300
        signals: from-3
        laneGroups:
          - movements:
              - {turn: through}
              - {turn: left, exit: 5-4}
              - {turn: right}
      - id: 4-5
        length: 300
        signals: from-4
        laneGroups:
          - movements:
              - {turn: through}
              - {turn: left}
              - {turn: right, exit: 5-3}

# Table 15. A route lists its approaches, and the turn by which it leaves the last.
routes:
  - {name: x1 to x2, flow: 70, via: [x1-5.left]}
  - {name: x1 to x3, flow: 80, via: [x1-5, 5-3.left]}
  - {name: x1 to x4, flow: 75, via: [x1-5, 5-4.right]}
  - {name: x1 to x5, flow: 78, via: [x1-5, 5-4, 4-1.through]}
  - {name: x1 to x6, flow: 82, via: [x1-5, 5-3, 3-2.through]}

  - {name: x2 to x1, flow: 45, via: [x2-5.right]}
  - {name: x2 to x3, flow: 67, via: [x2-5, 5-3.left]}
  - {name: x2 to x4, flow: 63, via: [x2-5, 5-4.right]}
  - {name: x2 to x5, flow: 67, via: [x2-5, 5-4, 4-1.through]}
  - {name: x2 to x6, flow: 74, via: [x2-5, 5-3, 3-2.through]}

  - {name: x3 to x1, flow: 55, via: [x3-3, 3-5.through]}
  - {name: x3 to x2, flow: 68, via: [x3-3, 3-5.right]}
  - {name: x3 to x4, flow: 67, via: [x3-3, 3-4.through]}
  - {name: x3 to x5, flow: 72, via: [x3-3, 3-2, 2-1.left]}
  - {name: x3 to x6, flow: 56, via: [x3-3, 3-2.through]}

  - {name: x4 to x1, flow: 48, via: [x4-4, 4-3, 3-5.through]}
  - {name: x4 to x2, flow: 75, via: [x4-4, 4-5.through]}
  - {name: x4 to x3, flow: 77, via: [x4-4, 4-3.through]}
  - {name: x4 to x5, flow: 74, via: [x4-4, 4-1.through]}
  - {name: x4 to x6, flow: 39, via: [x4-4, 4-1, 1-2.right]}

  - {name: x5 to x1, flow: 71, via: [x5-1, 1-4, 4-5.left]}
  - {name: x5 to x2, flow: 78, via: [x5-1, 1-4, 4-5.through]}
  - {name: x5 to x3, flow: 34, via: [x5-1, 1-4, 4-3.through]}
  - {name: x5 to x4, flow: 96, via: [x5-1, 1-4.left]}
  - {name: x5 to x6, flow: 81, via: [x5-1, 1-4, 4-3, 3-2.through]}

  - {name: x6 to x1, flow: 74, via: [x6-2, 2-1, 1-4, 4-5.left]}
  - {name: x6 to x2, flow: 46, via: [x6-2, 2-1, 1-4, 4-5.through]}
  - {name: x6 to x3, flow: 88, via: [x6-2, 2-3.right]}
  - {name: x6 to x4, flow: 37, via: [x6-2, 2-1, 1-4.left]}
  - {name: x6 to x5, flow: 93, via: [x6-2, 2-1.left]}

timing:
  - controller: 1
    stages:
      - {groups: [x5-and-4], length: 53}
      - {groups: [from-2], length: 47}
  - controller: 2
    stages:
      - {groups: [from-3], length: 44}
      - {groups: [x6], length: 44}
      - {groups: [from-1], length: 12}
  - controller: 3
    stages:
      - {groups: [x3], length: 32}
      - {groups: [from-2], length: 12}
      - {groups: [from-4], length: 25}
      - {groups: [from-5], length: 31}
  - controller: 4
    stages:
      - {groups: [x4], length: 26}
      - {groups: [from-5], length: 24}
      - {groups: [from-3], length: 12}
      - {groups: [from-1], length: 38}
  - controller: 5
    stages:
      - {groups: [x1], length: 30}
      - {groups: [x2], length: 26}
      - {groups: [from-3], length: 16}
      - {groups: [from-4], length: 28}

# Case A of Memoli, Cantarella, de Luca and Di Pace: three junctions in a triangle. See docs/explanation/paper.md.
#
#     x1 ---- 1 ------- 2 ---- x3
#              \     /
#                 3
#              /     \
#            x2       x4
#
# From the paper: the entry flows (the row totals of Table 1), the turning shares and the lanes that serve one turn
# only (Table 2), 3, 4 and 3 stages, a group at junction 2 that runs in two of them, and a cycle of 100 s.
#
# Our copy of the paper has no figures, so the rest is assumed. Nothing is chosen to match the paper's delays.
#  1. Traffic keeps right. The arms lie as drawn above, which gives each approach the turns that Table 2 lists.
#  2. Table 2 gives no share for a turn with a lane of its own. It carries the flows of Table 1 that it leads to
#     directly. The 70% and 30% of x2-3 are shares of the traffic in its other lane.
#  3. Where the tables disagree, Table 2 holds. So 519, 309, 321 and 288 PCU an hour leave at x1 to x4, where the
#     columns of Table 1 add up to 577, 280, 243 and 337.
#  4. The sides of the triangle are 300 m long and the entries 200 m, all driven at 50 km/h.
#  5. Each lane group is one lane, as long as its approach, with a saturation flow of 1,800 PCU an hour.
#  6. Between vehicles the intergreen is 5 s: 3 s of yellow and 2 s of all red. Traffic loses the first 2 s of a green
#     and uses 2 s of the yellow. The minimum green is 5 s.
#  7. The make-up of the stages, which the timing at the end lists as 1, 2, 3 and 4. Each is compulsory.
#  8. Junction 2's traffic needs only three stages, so one of its four is for people on foot, who cross all arms at
#     once. They get at least 7 s to start and 10 s to clear.
#  9. Left turns are protected, but for those of 2-3 and x2-3, which run together and give way.
# 10. The demand lasts an hour, and platoons spread at the default rate.
# 11. The paper has no existing timing. This one has the order 123(4), splits roughly by flow, and no offsets.
formatVersion: 2
name: Case A

# As in the paper, an approach is named for where it starts and ends: 2-1 runs from junction 2 to junction 1.
junctions:
  - id: 1
    position: [0, 0]
    controller:
      groups: [x1-ahead, from-2, from-3, x1-right]
      conflicts:
        - {between: [x1-ahead, from-2, from-3], intergreen: 5}
        - {between: [x1-right, from-2], intergreen: 5}
    approaches:
      - id: x1-1
        laneGroups:
          - signals: x1-ahead
            movements:
              - {turn: through, flow: 170, exit: 1-2}
          - signals: x1-right
            movements:
              - {turn: right, flow: 404, exit: 1-3}
      - id: 2-1
        length: 300
        signals: from-2
        laneGroups:
          - movements:
              - {turn: through, share: 60%}
              - {turn: left, share: 40%, exit: 1-3}
      - id: 3-1
        length: 300
        signals: from-3
        laneGroups:
          - movements:
              - {turn: left, share: 70%}
              - {turn: right, share: 30%, exit: 1-2}

  - id: 2
    position: [300, 0]
    controller:
      groups: [x3-left, x3-ahead, from-1, {id: walk, pedestrian: true, minGreen: 7}, from-3]
      conflicts:
        - {between: [x3-left, from-1, from-3], intergreen: 5}
        - {between: [x3-ahead, from-3], intergreen: 5}
        - {between: [x3-left, x3-ahead, from-1, from-3], and: walk, intergreen: 5, reverse: 10}
    approaches:
      - id: x3-2
        crossing: walk
        laneGroups:
          - signals: x3-ahead
            movements:
              - {turn: through, flow: 143, exit: 2-1}
          - signals: x3-left
            movements:
              - {turn: left, flow: 105, exit: 2-3}
      - id: 1-2
        length: 300
        signals: from-1
        crossing: walk
        laneGroups:
          - movements:
              - {turn: through, share: 70%}
              - {turn: right, share: 30%, exit: 2-3}
      - id: 3-2
        length: 300
        signals: from-3
        crossing: walk
        laneGroups:
          - movements:
              - {turn: left, share: 70%, exit: 2-1}
              - {turn: right, share: 30%}

  - id: 3
    position: [150, -260]
    controller:
      groups: [x2-and-2, x4, from-1]
      conflicts:
        - {between: [x2-and-2, x4, from-1], intergreen: 5}
    approaches:
      - id: x2-3
        signals: x2-and-2
        laneGroups:
          - movements:
              - {turn: through, flow: 123.9, exit: 3-2}
              - {turn: left, flow: 53.1, exit: 3-1, givesWayTo: [2-3.through, 2-3.right]}
          - movements:
              - {turn: right, flow: 39}
      - id: 2-3
        length: 300
        signals: x2-and-2
        laneGroups:
          - movements:
              - {turn: through, share: 20%}
              - {turn: left, share: 40%, givesWayTo: [x2-3.through, x2-3.right]}
              - {turn: right, share: 40%, exit: 3-1}
      - id: x4-3
        entryFlow: 399
        signals: x4
        laneGroups:
          - movements:
              - {turn: through, share: 60%, exit: 3-1}
              - {turn: left, share: 10%}
              - {turn: right, share: 30%, exit: 3-2}
      - id: 1-3
        length: 300
        signals: from-1
        laneGroups:
          - movements:
              - {turn: through, share: 30%}
              - {turn: left, share: 30%, exit: 3-2}
              - {turn: right, share: 40%}

timing:
  - controller: 1
    stages:
      - {groups: [x1-ahead, x1-right], length: 20}
      - {groups: [from-2], length: 43}
      - {groups: [from-3, x1-right], length: 37}
  - controller: 2
    stages:
      - {groups: [x3-left, x3-ahead], length: 15}
      - {groups: [x3-ahead, from-1], length: 28}
      - {groups: [walk], length: 17}
      - {groups: [from-3], length: 40}
  - controller: 3
    stages:
      - {groups: [x2-and-2], length: 22}
      - {groups: [x4], length: 33}
      - {groups: [from-1], length: 45}

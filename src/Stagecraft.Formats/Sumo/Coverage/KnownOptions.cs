using static Stagecraft.Formats.Sumo.Coverage.SumoFeature;

namespace Stagecraft.Formats.Sumo.Coverage;

/// <summary>SUMO's options under all their names: those of version 1.15, and later ones that bear on traffic.</summary>
internal static class KnownOptions
{
    /// <summary>The first that fits a name holds.</summary>
    public static SumoFeature[] Options { get; } =
    [
        .. Read("""
            net-file net n route-files routes r additional-files additional a begin b end e scale route-steps s
            junction-taz with-taz device.rerouting.with-taz device.routing.with-taz step-length step-method.ballistic
            default.action-step-length default.carfollowmodel carfollow.model default.speeddev default.departlane
            default.departspeed time-to-teleport weights.minor-penalty weights.turnaround-penalty
            tls.all-off mesosim meso-junction-control
            """),
        .. Warned("streets are empty at the begin, and signals start afresh", "load-state"),
        .. Warned("whatever a TraCI client does to traffic and signals is unknown", "remote-port=0"),
        .. Warned(OmissionReasons.Entering, """
            max-depart-delay=-1 max-num-vehicles=-1 max-num-persons=-1 random-depart-offset=0 eager-insert=false
            sloppy-insert=false emergency-insert=false extrapolate-departpos=false insertion-checks=all
            """),
        .. Warned(OmissionReasons.LaneChanging, """
            lateral-resolution=-1|0 lanechange.duration=0 lanechange.overtake-right=false
            """),
        .. Warned(OmissionReasons.Junctions, """
            no-internal-links=false ignore-junction-blocker=-1 time-to-impatience=180|300 tls.yellow.min-decel=3
            """),
        .. Warned(OmissionReasons.Teleporting, """
            time-to-teleport.highways=0|-1 time-to-teleport.disconnected=-1 time-to-teleport.bidi=-1
            max-num-teleports=-1 collision.stoptime=0
            """),
        .. Warned(OmissionReasons.Stopping, "parking.maneuver=false use-stop-ended=false use-stop-started=false"),
        .. Warned("detectors follow the parameters of their <tlLogic> alone", """
            tls.actuated.jam-threshold=-1 tls.actuated.detector-length=0 tls.delay_based.detector-range=100
            """),
        .. Warned(OmissionReasons.Routing, """
            weight-files weights w weights.random-factor=1 weights.tls-penalty=0 weights.priority-factor=0
            weights.separate-turns=0 replay-rerouting=false device.rerouting.probability=-1|0
            device.rerouting.explicit device.rerouting.knownveh device.*routing.period=0
            device.*routing.adaptation-steps=180 device.*routing.adaptation-weight=0
            device.*routing.adaptation-interval=1
            """),
        .. DeviceSwitches(
            "bluelight", "driverstate", "friction", "glosa", "stationfinder", "taxi", "toc", "fcd-replay"),
        .. Warned("people walk the shortest way, and turning vehicles give way to them", "pedestrian.model=striping"),

        // Outputs, logs and the window.
        .. NoEffect("""
            *output* *dump* netstate* save-* summary tripinfo vehroutes* personroutes write-* precision*
            human-readable-time H configuration* c C verbose v print-options help ? version V xml-validation* X
            *warnings W log l *-log log-file *-log.* t language gui-* g quit-on-end Q game* G start S delay d
            breakpoints B *data-files m demo D disable-textures T registry-viewport window-* tracker-interval osg-view
            selection-file alternative-net-file N emergencydecel.warning-threshold waiting-time-memory
            """),

        // How SUMO computes, what it measures, and what it does about faulty input and crashes.
        .. NoEffect("""
            seed srand random abs-rand thread-rngs threads routing-* astar.* scale-suffix num-clients
            keep-after-arrival emissions.* phemlight-* overhead-wire* slope-centered ignore-route-errors
            ignore-accidents collision.* intermodal-collision.* default.emergencydecel
            """),

        // Details of what is warned of elsewhere: devices, actuation, saved states, railways, rides and coordinates.
        .. NoEffect("""
            device.* person-device.* meso* tls.actuated.* load-state.* weight-attribute measure x
            weights.* time-to-teleport.* startup-wait-threshold rail* pedestrian.* persontrip.* ride.* mapmatch.*
            """),
    ];

    /// <summary>The keys of a <c>param</c> in a vehicle or its type.</summary>
    public static SumoFeature[] Parameters { get; } =
    [
        .. Warned(OmissionReasons.Routing, "has.rerouting.device=false device.rerouting.period=0"),
        .. Warned(OmissionReasons.Devices, """
            has.bluelight.device=false has.driverstate.device=false has.friction.device=false has.glosa.device=false
            has.stationfinder.device=false has.taxi.device=false has.toc.device=false has.fcd-replay.device=false
            """),
        .. Warned(OmissionReasons.Junctions, "junctionModel.*"),
        .. Warned(OmissionReasons.Following, "carFollowModel.*"),
        .. Warned(OmissionReasons.LaneChanging, "laneChangeModel.*"),
        .. NoEffect("*"),
    ];

    private static IEnumerable<SumoFeature> DeviceSwitches(params string[] devices) => devices.SelectMany(device =>
        Warned(
            OmissionReasons.Devices,
            $"device.{device}.probability=-1|0 device.{device}.explicit device.{device}.knownveh"));
}

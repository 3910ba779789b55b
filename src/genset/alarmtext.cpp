#include "genset/alarmtext.h"

#include "genset/mapfit.h"
#include "support/tr.h"

AlarmText AlarmText::of(const QString &alarmId, const Profile &profile, const QList<Limit> &limits)
{
    if (const Point *point = profile.point(alarmId))
        return {point->label.text(), point->advice.text()};
    if (alarmId == OwnAlarm::communicationLost) {
        return {Tr::tr("Communication lost"),
                Tr::tr("The controller has no power, or the cable, adapter or gateway has failed. "
                       "The engine may be running: check it on the spot.")};
    }
    if (alarmId == OwnAlarm::alarmsUnreadable) {
        return {Tr::tr("Alarms cannot be read"),
                Tr::tr("Something answers, but not with this genset's alarms. It may have shut "
                       "down: check it on the spot. Then run the line check, and check the model "
                       "and the gateway.")};
    }
    if (alarmId == OwnAlarm::blankReadings) {
        return {Tr::tr("Blank readings"),
                Tr::tr("The replies hold nothing that can be true, so none is shown. Check the "
                       "genset on the spot. The controller may be restarting, or the gateway may "
                       "be answering in its place.")};
    }
    if (alarmId == OwnAlarm::wrongModel)
        return {Tr::tr("Wrong model"), wrongModelText(profile)};
    if (alarmId == OwnAlarm::notInAuto) {
        return {Tr::tr("Not in Auto"),
                Tr::tr("This standby set will not start on a mains failure. Find out why it was "
                       "left out of Auto, and select Auto mode when it is safe.")};
    }
    if (alarmId == OwnAlarm::mainsFailed) {
        return {Tr::tr("Mains failed"),
                Tr::tr("The mains is off, or outside the controller's limits. See that the "
                       "generator takes the load, and that it has fuel for a long run.")};
    }
    if (alarmId == OwnAlarm::loadNotSupplied) {
        return {Tr::tr("Load not supplied"),
                Tr::tr("Neither the mains nor the generator feeds the load. Check the genset's "
                       "alarms, that it is in Auto, and both breakers.")};
    }
    if (alarmId == OwnAlarm::fuelDrop) {
        return {Tr::tr("Unexplained fuel drop"),
                Tr::tr("The level fell while the engine stood still. Look for a leak or theft, and "
                       "compare the sensor with the tank's own gauge.")};
    }
    if (alarmId == OwnAlarm::serviceDue) {
        return {Tr::tr("Service due"),
                Tr::tr("The Readiness page says which. Record the service there once it is done.")};
    }
    if (alarmId == OwnAlarm::testOverdue) {
        return {Tr::tr("Load test overdue"),
                Tr::tr("No run has held the test load for too long. Arrange a test: this program "
                       "never starts an engine by itself.")};
    }
    if (alarmId == OwnAlarm::notify) {
        return {Tr::tr("Messages not delivered"),
                Tr::tr("Somebody on call is not being told of alarms. Tell them another way, mend "
                       "the cause, and send a test message.")};
    }
    if (alarmId == OwnAlarm::history) {
        return {Tr::tr("History not recorded"),
                Tr::tr("The disk is full, or the history file is locked or damaged. Monitoring "
                       "and commands go on. Free some space, or close the program that holds it.")};
    }
    if (alarmId == OwnAlarm::publishing) {
        return {Tr::tr("Not published"), Tr::tr("Other desks cannot see this station's gensets. "
                                                "Monitoring and commands here go on.")};
    }
    if (alarmId == OwnAlarm::forwarding) {
        return {Tr::tr("History not forwarded"),
                Tr::tr("It is kept here, and is sent when the central database is back.")};
    }
    if (alarmId == OwnAlarm::stationLost) {
        return {
            Tr::tr("Station lost"),
            Tr::tr(
                "Nothing at this desk is live, and the gensets may not be monitored at all. Check "
                "them on the spot. This desk attaches again by itself once the station is back.")};
    }
    if (alarmId == OwnAlarm::horn) {
        return {Tr::tr("Horn cannot sound"),
                Tr::tr("New alarms are not heard at the window that runs this site. Watch the "
                       "screen until the loudspeaker works, then test the horn.")};
    }
    if (alarmId == OwnAlarm::deskHorn) {
        return {Tr::tr("Horn cannot sound at this desk"),
                Tr::tr("New alarms are not heard at this desk. Watch the screen until the "
                       "loudspeaker works, then test the horn.")};
    }
    if (alarmId == OwnAlarm::desks) {
        return {Tr::tr("No desk can attach"),
                Tr::tr("Other windows and the console cannot join this station. Monitoring and "
                       "commands here go on. Open the site again, or restart the service.")};
    }
    if (alarmId == OwnAlarm::maySleep) {
        return {Tr::tr("Computer may sleep"),
                Tr::tr("The system does not let this program keep it awake, and nothing is "
                       "monitored while it sleeps. Turn sleep off in the system's settings.")};
    }
    if (alarmId == OwnAlarm::slept) {
        return {
            Tr::tr("Monitoring was interrupted"),
            Tr::tr(
                "The computer slept, or the program was held up. Alarms that came and went "
                "meanwhile were not seen. Check the controllers' own logs, and turn sleep off.")};
    }
    if (alarmId.startsWith(OwnAlarm::station)) {
        return {Tr::tr("%1: %2").arg(Tr::tr("Communication lost"),
                                     alarmId.sliced(OwnAlarm::station.size())),
                Tr::tr("That station's gensets cannot be shown until it is heard from.")};
    }
    for (const Limit &limit : limits) {
        if (const Point *point = profile.point(limit.point); point && limit.alarmId() == alarmId) {
            return {limit.label(*point),
                    Tr::tr("This site's own limit was passed: %1. The controller does not act on "
                           "it. Check the value's trend and its sensor.")
                        .arg(limit.condition(*point))};
        }
    }
    return {};
}

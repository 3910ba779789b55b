#pragma once

#include "profile/point.h"

/// How soon an alarm needs somebody, most urgent first. Its class says what the controller does.
enum class Priority { Critical, High, Medium, Low };
const QStringList &enumKeys(Priority);
QString textOf(Priority priority);

/// Of any alarm but a user's limit, whose own may differ from the Medium given here.
Priority priorityOf(AlarmClass alarmClass, const QString &alarmId = {});

/// Whether it says that the program cannot see, sound, record or tell. The other alarms of class
/// `Fault`, such as a failed mains or a user's limit, are about the plant.
bool isProgramFault(AlarmClass alarmClass, const QString &alarmId);

/// The label with what kind of alarm it is, where that adds something: "Shutdown: Overspeed".
QString alarmCaption(AlarmClass alarmClass, const QString &alarmId, const QString &label);

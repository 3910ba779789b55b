#pragma once

#include <QString>

#include <functional>

/// systemd, or the service manager of Windows. What fails throws InputError.
namespace ServiceManager {

/// That there is a manager, that it can have the service, and that we may tell it what to do.
void checkUsable();
/// Makes the service's folder, and lets the user write there. An empty name is whoever asked for
/// administrator's rights. Returns what is left for that user to do, if anything.
QString shareFolderWith(const QString &user);
/// On Linux the work has that user's rights and profiles, so that a site file cannot make root
/// hand over a file that its author may not read.
void actAs(const QString &user, const std::function<void()> &work);

/// Now and whenever the computer starts, in the present language.
void turnOn();
void turnOff();
bool isRunning();
/// A sentence that says where a service that has ended left the reason.
QString whereToLook();

#ifdef Q_OS_WIN
QString errorFile();
#endif

} // namespace ServiceManager

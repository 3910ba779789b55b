#include "cli/servicemanager.h"

#include "site/servicesite.h"
#include "support/enumkeys.h"
#include "support/inputerror.h"
#include "support/jsonfile.h"
#include "support/language.h"
#include "support/paths.h"
#include "support/systemservice.h"
#include "support/tr.h"

#include <QDir>
#include <QProcess>

namespace {

void throwIfFailed(const QString &what, std::error_code error)
{
    if (error)
        throw InputError(what + ": " + qt_error_string(error.value()));
}

} // namespace

#ifdef Q_OS_WIN

void ServiceManager::checkUsable()
{
    if (!System::mayManageServices()) {
        throw InputError(Tr::tr("This needs an administrator's rights. Open the console with "
                                "\"Run as administrator\"."));
    }
}

QString ServiceManager::shareFolderWith(const QString &user)
{
    throwIfFailed(
        QDir::toNativeSeparators(ServiceSite::folder()),
        System::shareServiceFolder(systemPath(ServiceSite::folder()), user.toStdWString()));
    return {};
}

void ServiceManager::actAs(const QString &, const std::function<void()> &work)
{
    work();
}

// The installer reads the language from the end of the command.
void ServiceManager::turnOn()
{
    const QString language = enumKeys(Language{}).at(int(currentLanguage()));
    throwIfFailed("gensetdesk", System::startService(
                                    {L"serve", L"--site",
                                     QDir::toNativeSeparators(ServiceSite::path()).toStdWString(),
                                     L"--lang", language.toStdWString()}));
}

void ServiceManager::turnOff()
{
    throwIfFailed("gensetdesk", System::removeService());
}

bool ServiceManager::isRunning()
{
    return System::isServiceRunning();
}

QString ServiceManager::errorFile()
{
    return ServiceSite::folder() + "/service-errors.log";
}

QString ServiceManager::whereToLook()
{
    return Tr::tr("The reason is in %1.").arg(QDir::toNativeSeparators(errorFile()));
}

#else

namespace {

constexpr const char *unitName = "gensetdesk.service";
constexpr const char *unitFolder = "/etc/systemd/system";

// Returns why it failed, or nothing.
QString failureOfTool(const QString &program, const QStringList &arguments)
{
    constexpr int patienceMs = 120000;
    QProcess tool;
    tool.start(program, arguments);
    const bool hasEnded = tool.waitForFinished(patienceMs);
    if (hasEnded && tool.exitStatus() == QProcess::NormalExit && tool.exitCode() == 0)
        return {};
    return Tr::tr("\"%1\" failed. %2")
        .arg(program + ' ' + arguments.join(' '),
             hasEnded ? QString::fromLocal8Bit(tool.readAllStandardError()) : tool.errorString())
        .trimmed();
}

System::User userNamed(const QString &name)
{
    if (const std::optional<System::User> user = System::findUser(name.toStdString()))
        return *user;
    throw InputError(Tr::tr("This computer has no user \"%1\".").arg(name));
}

} // namespace

void ServiceManager::checkUsable()
{
    throwIfAny(ServiceSite::obstacle());
    if (!QFileInfo(ServiceSite::systemFile(unitFolder)).isWritable())
        throw InputError(Tr::tr("This needs an administrator's rights. Run it with sudo."));
    if (!failureOfTool("systemctl", {"cat", unitName}).isEmpty()) {
        throw InputError(
            Tr::tr("systemd does not know %1. Install Genset Desk from its .deb.").arg(unitName));
    }
}

QString ServiceManager::shareFolderWith(const QString &user)
{
    const System::User found = userNamed(user);
    const QString folder = ServiceSite::folder();
    if (!QFileInfo::exists(folder)) {
        throwIfAny(failureOfTool(
            "install", {"-d", "-o", "gensetdesk", "-g", "gensetdesk", "-m", "2770", folder}));
    }
    const std::error_code error = System::shareServiceFolder(systemPath(folder), found);
    if (error != std::errc::not_supported) {
        throwIfFailed(folder, error);
        return {};
    }
    const QString name = QString::fromStdString(found.name);
    throwIfAny(failureOfTool("usermod", {"-aG", "gensetdesk", name}));
    return Tr::tr("%1 has to log in again before opening the service's site.").arg(name);
}

void ServiceManager::actAs(const QString &user, const std::function<void()> &work)
{
    const System::User found = userNamed(user);
    if (qEnvironmentVariableIsEmpty("XDG_DATA_HOME"))
        qputenv("XDG_DATA_HOME", QByteArray::fromStdString(found.home + "/.local/share"));
    const System::ActingAs acting(found, systemPath(ServiceSite::folder()));
    throwIfFailed(QString::fromStdString(found.name), acting.error());
    work();
}

void ServiceManager::turnOn()
{
    const QString additions = ServiceSite::systemFile(unitFolder) + '/' + unitName + ".d";
    QDir().mkpath(additions);
    writeFile(additions + "/language.conf",
              QByteArray("[Service]\nEnvironment=LANGUAGE=")
                  + (currentLanguage() == Language::Chinese ? "zh_CN" : "en") + '\n');
    throwIfAny(failureOfTool("systemctl", {"daemon-reload"}));
    throwIfAny(failureOfTool("systemctl", {"enable", "--now", unitName}));
}

void ServiceManager::turnOff()
{
    throwIfAny(failureOfTool("systemctl", {"disable", "--now", unitName}));
}

bool ServiceManager::isRunning()
{
    return failureOfTool("systemctl", {"is-active", unitName}).isEmpty();
}

QString ServiceManager::whereToLook()
{
    return Tr::tr("\"sudo journalctl -u gensetdesk\" shows the reason.");
}

#endif

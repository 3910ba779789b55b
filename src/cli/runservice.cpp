#include "cli/console.h"
#include "cli/servicemanager.h"
#include "cli/sitemove.h"
#include "cli/subcommands.h"
#include "site/servicesite.h"
#include "site/sitefile.h"
#include "site/sitelock.h"
#include "support/paths.h"

#include <QDeadlineTimer>
#include <QDir>
#include <QLocalSocket>
#include <QThread>

namespace {

constexpr Millis setUpPatience = 30s;

/// The window that asked for this, and has the site open until everything else is ready.
class AskingWindow
{
public:
    /// Without a name there is none.
    explicit AskingWindow(const QString &name)
        : m_exists(!name.isEmpty())
    {
        if (m_exists) {
            m_socket.connectToServer(name);
            m_socket.waitForConnected(int(setUpPatience.count()));
        }
    }

    void haveSiteClosed()
    {
        if (!m_exists)
            return;
        tell(ServiceSite::readyLine);
        while (!m_socket.canReadLine() && m_socket.waitForReadyRead(int(setUpPatience.count()))) {
        }
        if (!m_socket.canReadLine() || m_socket.readLine() != ServiceSite::closedLine)
            throw InputError(Tr::tr("The window did not close the site."));
    }

    void tell(const QString &text)
    {
        if (m_socket.state() != QLocalSocket::ConnectedState || text.isEmpty())
            return;
        m_socket.write(text.toUtf8());
        m_socket.waitForBytesWritten(int(setUpPatience.count()));
    }

private:
    bool m_exists;
    QLocalSocket m_socket;
};

// "Started" only means that its process exists. A window that opened the site then would take the
// lock first, and a service that refuses the history ends just after it has taken it.
void startAndWaitForLock()
{
    ServiceManager::turnOn();
    constexpr int steadyLooks = 10;
    const System::Path lock = systemPath(realPath(ServiceSite::path()) + ".lock");
    const QDeadlineTimer deadline(setUpPatience);
    for (int looks = 0; looks < steadyLooks; looks = System::mayBeLocked(lock) ? looks + 1 : 0) {
        if (deadline.hasExpired() || !ServiceManager::isRunning())
            throw InputError(Tr::tr("The service did not start.") + ' '
                             + ServiceManager::whereToLook());
        QThread::msleep(100);
    }
}

void moveAndStart(const QString &path, const QString &user, AskingWindow &window)
{
    // A rehearsal, so that what can be foreseen is refused while the site is still monitored.
    ServiceManager::actAs(user, [&] { const SiteMove plan(SiteFile::load(path)); });
    window.haveSiteClosed();

    std::optional<SiteLock> lock;
    std::unique_ptr<FileLock> historyLock;
    std::optional<SiteMove> move;
    bool mayBeOn = false;
    try {
        ServiceManager::actAs(user, [&] {
            lock.emplace(path);
            const SiteSettings site = SiteFile::load(path);
            historyLock = lockHistory(site.historyPath());
            move.emplace(site).run();
        });
        mayBeOn = true;
        startAndWaitForLock();
    } catch (const InputError &error) {
        QStringList problems{error.message()};
        // While the service may be running the copy, the original must not come back.
        if (const QString problem = mayBeOn ? problemOf(ServiceManager::turnOff) : QString();
            !problem.isEmpty() && ServiceManager::isRunning()) {
            problems
                << problem
                << Tr::tr("The site is now %1.").arg(QDir::toNativeSeparators(ServiceSite::path()));
        } else if (move) {
            ServiceManager::actAs(user, [&] { problems << move->undo(); });
        }
        throw InputError(problems.join('\n'));
    }
    Console::print(Tr::tr("The old site file is kept as %1.")
                       .arg(QDir::toNativeSeparators(move->retiredPath())));
}

void setUpService(const Arguments &arguments, AskingWindow &window)
{
    ServiceManager::checkUsable();
    if (!arguments.isSet("site") && !QFileInfo::exists(ServiceSite::path()))
        throw InputError(Tr::tr("Give the site with --site FILE."));
    const QString path = arguments.isSet("site") ? arguments.value("site") : ServiceSite::path();
    const QString user = arguments.value("user");
    const bool isItsOwn = isSameFile(path, ServiceSite::path());

    // Before the folder is shared, so that a refusal gives nobody the keys to another site.
    QStringList remarks;
    const auto check = [&] {
        const SiteSettings site = SiteFile::load(path);
        throwIfAny(ServiceSite::objectionTo(site));
        remarks = ServiceSite::cautionsFor(site);
    };
    const bool hasSite = QFileInfo::exists(ServiceSite::path());
    if (hasSite)
        ServiceManager::actAs(user, check);
    const QString leftToDo = ServiceManager::shareFolderWith(user);
    if (!hasSite)
        ServiceManager::actAs(user, check);

    // Ctrl+C must not leave half a move.
    Console::catchStopSignals(false);
    if (isItsOwn) {
        window.haveSiteClosed();
        if (!ServiceManager::isRunning())
            ServiceManager::actAs(user, [&] { const SiteLock isFree(path); });
        startAndWaitForLock();
    } else {
        moveAndStart(path, user, window);
    }
    Console::print(Tr::tr("The service is monitoring %1, and starts with the computer.")
                       .arg(QDir::toNativeSeparators(ServiceSite::path())));
    if (!leftToDo.isEmpty())
        remarks << leftToDo;
    for (const QString &remark : std::as_const(remarks))
        Console::printError(remark);
    window.tell(leftToDo);
}

} // namespace

ExitStatus runService(Arguments &arguments)
{
    arguments.addOption("site", "FILE",
                        Tr::tr("The site to move to the service. The default is the one it has."));
    arguments.addOption(
        "user", "NAME",
        Tr::tr("The user of this computer who may work the site. The default is you."));
    arguments.addFlag("off", Tr::tr("Stop the service for good. Its site and history stay."));
    arguments.addOption("window", "NAME", Tr::tr("Used by the window, which closes the site."));
    arguments.parse();

    if (arguments.isSet("off")) {
        if (arguments.isSet("site") || arguments.isSet("user"))
            throw InputError(Tr::tr("--off cannot be used with --site or --user."));
        ServiceManager::checkUsable();
        ServiceManager::turnOff();
        Console::print(Tr::tr("The service is off, and no longer monitors %1.")
                           .arg(QDir::toNativeSeparators(ServiceSite::path())));
        return ExitStatus::Done;
    }
    AskingWindow window(arguments.value("window"));
    try {
        setUpService(arguments, window);
    } catch (const InputError &error) {
        window.tell(error.message());
        throw;
    }
    return ExitStatus::Done;
}

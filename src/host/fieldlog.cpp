#include "host/fieldlog.h"

#include "site/logfilter.h"
#include "site/sitefile.h"
#include "support/logging.h"
#include "support/timetext.h"

#include <QCoreApplication>
#include <QJsonArray>
#include <QJsonDocument>
#include <QMutex>
#include <QSysInfo>

#include <atomic>

namespace {

struct OpenLogs
{
    // Recursive, since Qt may warn of something while a line is being made.
    QRecursiveMutex mutex;
    QList<FieldLog *> logs;
    // One for all, so that neither site's secrets reach the other's log.
    LogFilter filter;
};
Q_GLOBAL_STATIC(OpenLogs, openLogs)

std::atomic<QtMessageHandler> earlierHandler = nullptr;
std::atomic<QLoggingCategory::CategoryFilter> earlierFilter = nullptr;

void enableFieldCategories(QLoggingCategory *category)
{
    if (const QLoggingCategory::CategoryFilter filter = earlierFilter)
        filter(category);
    if (QLatin1String(category->categoryName()).startsWith(Log::prefix))
        category->setEnabled(QtInfoMsg, true);
}

// One for each link and each genset, and one for the rest.
QStringList settingLines(QJsonObject site)
{
    const auto compact = [](const QJsonObject &json) {
        return QString::fromUtf8(QJsonDocument(json).toJson(QJsonDocument::Compact));
    };
    QStringList lines;
    for (const QString &section : QStringList{"link", "genset"}) {
        for (const auto &entry : site.take(section + 's').toArray())
            lines << section + ' ' + compact(entry.toObject());
    }
    lines.prepend(compact(site));
    return lines;
}

} // namespace

FieldLog::FieldLog(const SiteSettings &site)
    : m_file(site.logPath())
    , m_path(site.logPath())
{
    write("host",
          QString("Started: %1 " GENSETDESK_VERSION ", Qt %2, %3")
              .arg(QCoreApplication::applicationName(), qVersion(), QSysInfo::prettyProductName()));
    setSite(site);
    QMutexLocker locker(&openLogs->mutex);
    openLogs->logs << this;
    if (openLogs->logs.size() > 1)
        return;
    locker.unlock();
    earlierHandler = qInstallMessageHandler(handle);
    earlierFilter = QLoggingCategory::installFilter(enableFieldCategories);
}

FieldLog::~FieldLog()
{
    write("host", "Stopped");
    QMutexLocker locker(&openLogs->mutex);
    openLogs->logs.removeOne(this);
    if (!openLogs->logs.isEmpty())
        return;
    openLogs->filter = {};
    locker.unlock();
    QLoggingCategory::installFilter(earlierFilter);
    qInstallMessageHandler(earlierHandler);
}

void FieldLog::setSite(const SiteSettings &site)
{
    if (std::exchange(m_path, site.logPath()) != site.logPath()) {
        m_file.moveTo(m_path);
        m_settings.clear();
    }
    const QJsonObject siteFile = SiteFile::toJson(site);
    const QMutexLocker locker(&openLogs->mutex);
    const QStringList lines = settingLines(openLogs->filter.admit(siteFile));
    for (const QString &line : lines) {
        if (!m_settings.contains(line))
            write("site", line);
    }
    m_settings = {lines.begin(), lines.end()};
}

void FieldLog::handle(QtMsgType type, const QMessageLogContext &context, const QString &message)
{
    const QString category = QString::fromLatin1(context.category);
    const bool isOurs = category.startsWith(Log::prefix);
    if (isOurs || type == QtWarningMsg || type == QtCriticalMsg) {
        const QMutexLocker locker(&openLogs->mutex);
        const QString text = openLogs->filter.apply(message);
        for (FieldLog *log : std::as_const(openLogs->logs))
            log->write(isOurs ? category.sliced(Log::prefix.size()) : QString("warning"), text);
    }
    if (const QtMessageHandler handler = earlierHandler; handler && !isOurs)
        handler(type, context, message);
}

void FieldLog::write(const QString &category, const QString &text)
{
    m_file.append(isoText(Clock::system().utc()) + ' ' + category + ": " + text);
}

#include "ui/commission/toolrun.h"

#include "support/tr.h"

#include <QPointer>
#include <QPromise>
#include <QThreadPool>
#include <QtConcurrentRun>

namespace {

// Not the global one, where a scan of minutes would hold up logins and the history's pages.
QThreadPool &toolPool()
{
    static QThreadPool *const pool = [] {
        auto *created = new QThreadPool(QCoreApplication::instance());
        created->setMaxThreadCount(16);
        return created;
    }();
    return *pool;
}

} // namespace

ToolRun::ToolRun(QObject *parent)
    : QObject(parent)
{
}

// What is posted does not go through the promise, which would keep every result of a tool that runs
// for hours. Nor does progress, which the promise only lets rise.
void ToolRun::start(const std::shared_ptr<ProbePort> &port, const Work &work)
{
    drop();
    m_watcher = new QFutureWatcher<QString>(this);
    connect(m_watcher, &QFutureWatcherBase::finished, this, [this] {
        const QString problem = m_watcher->result();
        drop();
        emit finished(problem);
    });
    const auto run = [this, port, work, watcher = QPointer(m_watcher)](QPromise<QString> &promise) {
        const Post post = [this, watcher](const std::function<void()> &function) {
            QMetaObject::invokeMethod(&toolPool(), [this, watcher, function] {
                // The watcher is our child, so `this` is alive if it is.
                if (watcher && watcher == m_watcher)
                    function();
            });
        };
        Prober prober(port, [&](double share, const QString &doing) {
            post([this, share, doing] { setProgress(share, doing); });
            return !promise.isCanceled();
        });
        promise.addResult(problemOf([&] { work(prober, post); }));
    };
    m_watcher->setFuture(QtConcurrent::run(&toolPool(), run));
    setProgress(0, {});
}

void ToolRun::setProgress(double share, const QString &doing)
{
    m_share = share;
    m_doing = doing;
    repeatProgress();
}

void ToolRun::repeatProgress()
{
    if (isRunning())
        emit progressed(m_share, QString(m_doing));
}

void ToolRun::drop()
{
    if (QFutureWatcher<QString> *watcher = std::exchange(m_watcher, nullptr)) {
        watcher->disconnect(this);
        watcher->cancel();
        watcher->deleteLater();
    }
}

void ToolRun::cancel()
{
    if (!isRunning())
        return;
    drop();
    emit finished(Tr::tr("Cancelled."));
}

#pragma once

#include "commission/prober.h"

#include <QFutureWatcher>

/// Runs a commissioning tool in a thread of its own, one run at a time. Starting another, or
/// deleting this, cancels it after the request in flight.
class ToolRun : public QObject
{
    Q_OBJECT

public:
    /// Has a function called in the GUI thread, unless the run has been cancelled by then.
    using Post = std::function<void(const std::function<void()> &)>;
    /// It has to own what it touches, except inside what it posts.
    using Work = std::function<void(Prober &, const Post &)>;

    explicit ToolRun(QObject *parent);
    ~ToolRun() override { drop(); }

    void start(const std::shared_ptr<ProbePort> &port, const Work &work);
    void cancel();
    /// For a listener that has only just connected.
    void repeatProgress();
    bool isRunning() const { return m_watcher != nullptr; }

signals:
    void progressed(double share, const QString &doing);
    /// After everything that it posted. `problem` is empty if it ran to its end.
    void finished(const QString &problem);

private:
    void drop();
    void setProgress(double share, const QString &doing);

    /// Null between runs. Its result is the run's problem.
    QFutureWatcher<QString> *m_watcher = nullptr;
    double m_share = 0;
    QString m_doing;
};

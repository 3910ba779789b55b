#pragma once

#include "commission/prober.h"

#include <QTimer>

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
    bool isRunning() const { return m_shared != nullptr; }

signals:
    void progressed(double share, const QString &doing);
    /// After everything that it posted. `problem` is empty if it ran to its end.
    void finished(const QString &problem);

private:
    void drop();
    void collect();

    std::shared_ptr<struct ToolMailbox> m_shared;
    QTimer m_timer;
};

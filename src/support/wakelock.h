#pragma once

#include <QTimer>

#include <memory>

/// Keeps the computer from sleeping, or its screen from going blank. That ends with this object,
/// or with the process however it dies.
class WakeLock : public QObject
{
    Q_OBJECT

public:
    enum class Of { Computer, Screen };

    explicit WakeLock(Of what);

    /// Why the system may sleep all the same. Empty where there is nothing to put it to sleep.
    const QString &problem() const { return m_grant.problem; }

signals:
    void answered();

private:
    struct Grant
    {
        /// Each holds until it is destroyed.
        QList<std::shared_ptr<void>> holds;
        QString problem;
    };

    /// May take seconds.
    static Grant request(Of what);
    void renew();

    Of m_what;
    Grant m_grant;
    QTimer m_renewalTimer;
};

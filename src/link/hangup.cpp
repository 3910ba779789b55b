#include "link/hangup.h"

#include <QSerialPort>
#include <QSocketNotifier>

#ifdef Q_OS_UNIX
#include <fcntl.h>
#include <unistd.h>
#endif

void watchForHangUp([[maybe_unused]] QSerialPort &port,
                    [[maybe_unused]] const std::function<void()> &react)
{
#ifdef Q_OS_UNIX
    // A descriptor takes one notifier of a kind, and later versions of Qt have their own.
    const int copy = fcntl(port.handle(), F_DUPFD_CLOEXEC, 0);
    if (copy < 0)
        return;
    auto *notifier = new QSocketNotifier(copy, QSocketNotifier::Exception, &port);
    QObject::connect(notifier, &QSocketNotifier::activated, notifier, [notifier, react] {
        notifier->setEnabled(false);
        react();
    });
    QObject::connect(notifier, &QObject::destroyed, [copy] { close(copy); });
    QObject::connect(&port, &QIODevice::aboutToClose, notifier, [notifier] { delete notifier; });
#endif
}

#include "sim/simport.h"

#include "link/serialadapter.h"
#include "support/inputerror.h"
#include "support/tr.h"

#include <QFileInfo>
#include <QSocketNotifier>

#include <array>

#ifdef Q_OS_LINUX
#include <cstdlib>
#include <fcntl.h>
#include <sys/inotify.h>
#include <termios.h>
#include <unistd.h>
#endif

bool SimPort::hasPseudoTerminals()
{
#ifdef Q_OS_LINUX
    // The variable lets Linux test what other systems do.
    return QFileInfo::exists("/dev/ptmx") && !qEnvironmentVariableIsSet("GENSETDESK_NO_PTY");
#else
    return false;
#endif
}

SimPort::SimPort(LinkSettings settings)
    : m_settings(std::move(settings))
{
}

void SimPort::open()
{
    const QString path = m_settings.serialDevice();
    // Nothing is ever created among the system's devices.
    if (!hasPseudoTerminals() || QFileInfo::exists(path) || !path.contains('/')
        || path.startsWith("/dev/"))
        openDevice(path);
    else
        openPseudoTerminal(path);
}

void SimPort::openDevice(const QString &path)
{
    SerialAdapter adapter(m_settings);
    QString problem;
    m_serial = new QSerialPort(adapter.locate(&problem), this);
    m_serial->setBaudRate(m_settings.baud.value_or(m_settings.isSlcan() ? 115200 : 9600));
    m_serial->setParity(toSerialParity(m_settings.parity));
    m_serial->setStopBits(QSerialPort::StopBits(m_settings.stopBits.value_or(1)));
    if (!problem.isEmpty() || path.isEmpty())
        throw InputError(problem);
    if (!m_serial->open(QIODevice::ReadWrite))
        throw InputError(adapter.openProblem(m_serial->error(), m_serial->errorString()).text);
    connect(m_serial, &QSerialPort::readyRead, this,
            [this] { emit received(m_serial->readAll()); });
}

void SimPort::openPseudoTerminal([[maybe_unused]] const QString &path)
{
#ifdef Q_OS_LINUX
    std::array<char, 128> name{};
    m_master = posix_openpt(O_RDWR | O_NOCTTY | O_NONBLOCK | O_CLOEXEC);
    const bool isMade = m_master >= 0 && grantpt(m_master) == 0 && unlockpt(m_master) == 0
                        && ptsname_r(m_master, name.data(), name.size()) == 0;
    // Holding the other end open keeps the terminal alive between clients.
    m_slave = isMade ? ::open(name.data(), O_RDWR | O_NOCTTY | O_CLOEXEC) : -1;
    termios mode{};
    if (m_slave >= 0 && tcgetattr(m_slave, &mode) == 0) {
        cfmakeraw(&mode);
        tcsetattr(m_slave, TCSANOW, &mode);
    }
    if (QFileInfo(path).isSymLink())
        QFile::remove(path); // Dangling, so left by a simulator that was killed
    if (m_slave < 0 || !QFile::link(name.data(), path))
        throw InputError(Tr::tr("Cannot create a pseudo-terminal at %1.").arg(path));

    m_openings = inotify_init1(IN_NONBLOCK | IN_CLOEXEC);
    if (m_openings >= 0 && inotify_add_watch(m_openings, name.data(), IN_OPEN) >= 0) {
        m_openingNotifier = new QSocketNotifier(m_openings, QSocketNotifier::Read, this);
        connect(m_openingNotifier, &QSocketNotifier::activated, this, &SimPort::noticeOpening);
    }
    m_notifier = new QSocketNotifier(m_master, QSocketNotifier::Read, this);
    connect(m_notifier, &QSocketNotifier::activated, this, [this] {
        noticeOpening();
        std::array<char, 1024> buffer{};
        if (const ssize_t count = ::read(m_master, buffer.data(), buffer.size()); count > 0)
            emit received(QByteArray(buffer.data(), count));
    });
#endif
}

void SimPort::noticeOpening()
{
#ifdef Q_OS_LINUX
    if (std::array<char, 1024> events{};
        m_openings >= 0 && ::read(m_openings, events.data(), events.size()) > 0)
        emit openedByClient();
#endif
}

void SimPort::close()
{
    delete std::exchange(m_serial, nullptr);
    if (m_notifier)
        QFile::remove(m_settings.serialDevice());
    delete std::exchange(m_notifier, nullptr);
    delete std::exchange(m_openingNotifier, nullptr);
#ifdef Q_OS_LINUX
    for (int *descriptor : {&m_openings, &m_slave, &m_master}) {
        if (*descriptor >= 0)
            ::close(std::exchange(*descriptor, -1));
    }
#endif
}

void SimPort::write(const QByteArray &bytes)
{
    if (m_serial)
        m_serial->write(bytes);
#ifdef Q_OS_LINUX
    // With nobody reading, the terminal fills up and drops bytes, as a wire would.
    if (m_master >= 0)
        std::ignore = ::write(m_master, bytes.constData(), size_t(bytes.size()));
#endif
}

bool SimPort::isClientInStep() const
{
#ifdef Q_OS_LINUX
    const QHash<int, speed_t> speeds{{1200, B1200},   {2400, B2400},    {4800, B4800},
                                     {9600, B9600},   {19200, B19200},  {38400, B38400},
                                     {57600, B57600}, {115200, B115200}};
    if (termios mode{}; m_slave >= 0 && tcgetattr(m_slave, &mode) == 0) {
        // A pseudo-terminal forgets that parity is on, so only odd parity can be told from none.
        const SerialFormat own = SerialFormat::of(m_settings);
        return cfgetospeed(&mode) == speeds.value(own.baud)
               && (own.parity != Parity::Odd || (mode.c_cflag & PARODD) != 0);
    }
#endif
    return true;
}

#include "sim/simulator.h"

#include "sim/canline.h"
#include "sim/modbusline.h"
#include "support/inputerror.h"

#include <QCanBus>
#include <QCoreApplication>
#include <QTcpServer>

namespace {

// The virtualcan plugin starts one loopback server for the whole process, in whichever thread
// connects first. That thread has to outlive every simulator and link, and never be busy.
class VirtualCanHost
{
public:
    static void serve(const QString &interface)
    {
        const auto connectOnce = [&] {
            const std::unique_ptr<QCanBusDevice> device(
                QCanBus::instance()->createDevice("virtualcan", interface));
            if (device)
                device->connectDevice();
        };
        QMetaObject::invokeMethod(&instance().m_context, connectOnce, Qt::BlockingQueuedConnection);
    }

private:
    VirtualCanHost()
    {
        m_context.moveToThread(&m_thread);
        m_thread.setObjectName("virtualcan");
        m_thread.start();
        qAddPostRoutine([] {
            instance().m_thread.quit();
            instance().m_thread.wait();
        });
    }

    static VirtualCanHost &instance()
    {
        static VirtualCanHost host;
        return host;
    }

    QThread m_thread;
    QObject m_context;
};

QString privateVirtualCan(int channel)
{
    static const quint16 port = [] {
        QTcpServer probe;
        probe.listen(QHostAddress::LocalHost);
        return probe.serverPort();
    }();
    return QString("virtualcan:tcp://127.0.0.1:%1/can%2").arg(port).arg(channel);
}

} // namespace

Simulator::Simulator(const SiteSettings &site, Places places, double speed)
    : m_site(site.withOwnLinks())
{
    m_context.moveToThread(&m_thread);
    m_thread.setObjectName("simulator");
    m_thread.start();
    try {
        for (LinkSettings &link : m_site.links) {
            if (site.gensetsOn(link.id).isEmpty())
                continue;
            link = site.effective(places == Places::Private ? privatePlace(link) : link);
            if (link.type == LinkType::Can && link.canPlugin() == "virtualcan")
                VirtualCanHost::serve(link.canInterface());
            inThread([&] {
                addLine(link, speed);
                link = m_lines.back()->settings();
            });
        }
    } catch (const InputError &) {
        shutDown();
        throw;
    }
}

Simulator::~Simulator()
{
    shutDown();
}

void Simulator::shutDown()
{
    QMetaObject::invokeMethod(
        &m_context, [this] { m_lines.clear(); }, Qt::BlockingQueuedConnection);
    m_thread.quit();
    m_thread.wait();
}

LinkSettings Simulator::privatePlace(LinkSettings link)
{
    const QString path = m_folder.filePath("tty" + QString::number(m_lines.size()));
    const bool hasTerminals = SimPort::hasPseudoTerminals();
    link.serialNumber.clear();
    if (link.type == LinkType::Can) {
        link.can = link.isSlcan() && hasTerminals ? "slcan:" + path
                                                  : privateVirtualCan(m_virtualChannels++);
    } else if (link.type == LinkType::Rtu && hasTerminals) {
        link.port = path;
    } else {
        link.type = link.isOnNetwork() ? link.type : LinkType::Tcp;
        link.host = "127.0.0.1";
        link.tcpPort = 0;
    }
    return link;
}

void Simulator::addLine(const LinkSettings &link, double speed)
{
    SimLine::Controllers controllers;
    for (const GensetSettings &genset : m_site.gensetsOn(link.id))
        controllers.push_back(std::make_unique<SimController>(genset, Clock::system(), speed));

    if (link.type == LinkType::Can)
        m_lines.push_back(std::make_unique<CanLine>(link, std::move(controllers)));
    else
        m_lines.push_back(std::make_unique<ModbusLine>(link, std::move(controllers)));
    m_lines.back()->setPlugged(true);
}

void Simulator::withController(const QString &gensetId,
                               const std::function<void(SimController &)> &function)
{
    inThread([&] {
        for (const std::unique_ptr<SimLine> &line : m_lines) {
            for (const std::unique_ptr<SimController> &controller : line->controllers()) {
                if (controller->settings().id == gensetId)
                    function(*controller);
            }
        }
    });
}

void Simulator::withLine(const QString &linkId, const std::function<void(SimLine &)> &function)
{
    inThread([&] {
        for (const std::unique_ptr<SimLine> &line : m_lines) {
            if (line->settings().id == linkId)
                function(*line);
        }
    });
}

void Simulator::inThread(const std::function<void()> &function)
{
    std::optional<QString> problem;
    QMetaObject::invokeMethod(
        &m_context,
        [&] {
            try {
                function();
            } catch (const InputError &error) {
                problem = error.message();
            }
        },
        Qt::BlockingQueuedConnection);
    if (problem)
        throw InputError(*problem);
}

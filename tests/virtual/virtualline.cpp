#include "virtualline.h"

#include "link/modbuslink.h"
#include "support/enumkeys.h"

class MemoryLink : public ModbusLink
{
public:
    explicit MemoryLink(VirtualLine &owner)
        : ModbusLink(owner.m_linkSettings, nullptr, owner.time.clock())
        , m_owner(owner)
    {
    }

    void unplug()
    {
        m_client.reset();
        fail(QString("Unplugged"));
    }

private:
    void openDevice() override
    {
        if (!m_owner.m_isPlugged) {
            unplug();
            return;
        }
        ++m_owner.openings;
        onOpened();
        const auto hangUp = [this] {
            QMetaObject::invokeMethod(
                this,
                [this, opening = m_owner.openings] {
                    if (opening == m_owner.openings && std::exchange(m_client, nullptr))
                        onHungUp();
                },
                Qt::QueuedConnection);
        };
        m_client =
            m_owner.m_line->admit([this](const QByteArray &bytes) { onBytes(bytes); },
                                  settings().isOnNetwork() ? hangUp : std::function<void()>());
    }

    void closeDevice() override { m_client.reset(); }

    // After the silence that a serial master keeps.
    bool writeFrame(const Request &, const QByteArray &frame) override
    {
        QTimer::singleShot(4ms, Qt::PreciseTimer, this,
                           [this, frame, sender = std::weak_ptr(m_client)] {
                               if (const ModbusLine::ClientPtr client = sender.lock())
                                   m_owner.m_line->receive(client, frame);
                           });
        return true;
    }

    VirtualLine &m_owner;
    ModbusLine::ClientPtr m_client;
};

VirtualLine::VirtualLine(const LinkSettings &link, const QStringList &models)
    : book(time.clock(), [](const std::function<void()> &proceed) { proceed(); })
    , m_linkSettings(link)
{
    SimLine::Controllers controllers;
    for (int address = 1; address <= models.size(); ++address) {
        m_settings << GensetSettings{
            "g" + QString::number(address), {}, models[address - 1], link.id, address};
        controllers.push_back(std::make_unique<SimController>(m_settings.last(), time.clock(), 1));
    }
    m_line = std::make_unique<ModbusLine>(link, std::move(controllers));
    m_line->follow(time.clock());
    connect(&book, &AlarmBook::happened, this, [this](const Event &event) {
        events << event.genset + (event.kind == EventKind::AlarmRaised ? " +" : " -")
                      + event.subject;
    });
}

void VirtualLine::start(Polling polling)
{
    m_link = new MemoryLink(*this);
    m_runner = std::make_unique<LinkRunner>(
        m_linkSettings, m_settings, polling, time.clock(),
        [](const Genset &, Command) { return Refusal(); },
        [](const std::function<void()> &proceed) { proceed(); }, m_link);
    QList<Genset *> gensets;
    for (int index = 0; index < size(); ++index)
        gensets << &genset(index);
    book.follow(gensets);
    time.runUntil([this] { return m_runner->isUp(); }, 1s);
}

void VirtualLine::setPlugged(bool isPlugged)
{
    m_isPlugged = isPlugged;
    if (!isPlugged)
        m_link->unplug();
}

Commander &VirtualLine::commander(int index) const
{
    return *m_runner->members()[size_t(index)].commander;
}

bool VirtualLine::hasAlarm(const QString &id, int index) const
{
    return std::ranges::count(genset(index).alarms(), id, &ActiveAlarm::id) > 0;
}

bool VirtualLine::isLive(int index) const
{
    const Genset &shown = genset(index);
    for (int point = 0; shown.isOnline() && point < shown.profile().points.size(); ++point) {
        if (const Quality quality = shown.value(point).quality;
            quality == Quality::Stale || quality == Quality::Waiting)
            return false;
    }
    return shown.isOnline() && shown.areAlarmsVerified();
}

bool VirtualLine::areAllLive() const
{
    for (int index = 0; index < size(); ++index) {
        if (!isLive(index))
            return false;
    }
    return true;
}

QString VirtualLine::give(Command command, int index)
{
    commander(index).give(command);
    return time.runUntil([&] { return !commander(index).inProgress(); }, 2min)
               ? keyOf(commander(index).lastResult().value_or(CommandResult{}).outcome)
               : QString();
}

bool VirtualLine::readOnce(int index)
{
    std::optional<bool> result;
    const QObject context;
    connect(&commander(index), &Commander::readFinished, &context,
            [&](quint64, bool succeeded) { result = succeeded; });
    commander(index).orderRead(genset(index).profile().pointIndex.values());
    time.runUntil([&] { return result.has_value(); }, 2min);
    return result.value_or(false);
}

std::future<Reply> VirtualLine::probe(const Request &request)
{
    const auto reply = std::make_shared<std::promise<Reply>>();
    qobject_cast<LinkPoller *>(m_link->parent())->probe({request, reply});
    return reply->get_future();
}

LinkSettings linkOfKind(const QString &kind)
{
    return {
        .id = "line", .type = enumFromKey<LinkType>(kind).value_or(LinkType::Rtu), .baud = 9600};
}

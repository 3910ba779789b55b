#include "ui/wizard/placepage.h"

#include "link/config/hostname.h"
#include "site/sitefile.h"
#include "support/inputerror.h"
#include "support/tr.h"
#include "ui/dialogs/linkdialog.h"
#include "ui/style/theme.h"
#include "ui/wizard/wrappedlabel.h"

#include <QBoxLayout>
#include <QLineEdit>
#include <QRegularExpression>
#include <QScrollArea>

namespace {

constexpr int modbusTcpPort = 502;

QStringList placesOf(const QList<Adapter> &adapters)
{
    QStringList places;
    for (const Adapter &adapter : adapters)
        places << adapter.place;
    return places;
}

// Modbus TCP has a port of its own, and a device server usually listens on another.
LinkSettings gatewayAt(const QString &place)
{
    static const QRegularExpression form(
        R"(^(?|(\[[^\]\s]+\]|[^:/\s]+)(?::([0-9]{1,5}))?|([0-9a-fA-F]*(?::[0-9a-fA-F.]*){2,}))$)");
    const QRegularExpressionMatch match =
        form.match(place.normalized(QString::NormalizationForm_KC));
    const int port = match.capturedLength(2) > 0 ? match.captured(2).toInt() : modbusTcpPort;
    if (!match.hasMatch() || port < 1 || port > 65535) {
        throw InputError(Tr::tr("Type the gateway's address, with its TCP port if that is not 502: "
                                "192.168.1.20 or 192.168.1.20:4001."));
    }
    return {.type = port == modbusTcpPort ? LinkType::Tcp : LinkType::RtuTcp,
            .host = bareHost(match.captured(1)),
            .tcpPort = port};
}

bool isAtSamePlace(const LinkSettings &one, const LinkSettings &other)
{
    if (one.isOnNetwork() != other.isOnNetwork() || (!one.isOnNetwork() && one.type != other.type))
        return false;
    if (one.serialDevice().isEmpty() || other.serialDevice().isEmpty())
        return one.place().compare(other.place(), Qt::CaseInsensitive) == 0;
    // An adapter that was replugged has another name, and the link follows it.
    if (!one.serialNumber.isEmpty() && !other.serialNumber.isEmpty())
        return one.serialNumber == other.serialNumber;
    return Adapters::canonicalDevice(one.serialDevice())
           == Adapters::canonicalDevice(other.serialDevice());
}

} // namespace

PlacePage::PlacePage(const SiteSettings &site)
    : m_site(site)
    , m_columns(new QHBoxLayout)
    , m_message(createWrappedLabel({}, "placeMessage"))
{
    auto *layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->addWidget(createLabel(Tr::tr("How is the controller connected?"), "title"));
    layout->addWidget(createWrappedLabel(
        Tr::tr("Choose where it is. The search finds its address and baud rate, and only reads."),
        "hint"));
    layout->addSpacing(scaled(6));
    layout->addLayout(m_columns, 1);
    layout->addWidget(m_message);
    markAsProblem(m_message);
    m_columns->setSpacing(scaled(10));

    m_serial = addColumn(
        LinkType::Rtu, Tr::tr("Serial port"),
        Tr::tr("A USB to RS-485 adapter, or a built-in port."),
        Tr::tr("No serial port was found. Plug the adapter in, and it appears here. If it does "
               "not, install its driver."),
        Tr::tr("Or type its name"));
    m_gateway = addColumn(
        LinkType::Tcp, Tr::tr("Gateway"),
        Tr::tr("RS-485 over the network. The search finds out whether it speaks Modbus TCP or RTU "
               "over TCP."),
        gatewayAdviceText(), Tr::tr("Host, or host:port"));
    m_can = addColumn(
        LinkType::Can, Tr::tr("CAN adapter"),
        Tr::tr(
            "For an SG81 converter. Any serial port is listed, since it may be an SLCAN adapter."),
        Tr::tr("No CAN adapter was found. Plug it in and install its driver."),
        Tr::tr("Or type its name"));
    m_can.typed->setToolTip("socketcan:can0, slcan:COM7, peakcan:usb0");

    listPlaces();
    connect(&m_plugTimer, &QTimer::timeout, this, [this] {
        if (isVisible() && placesOf(Adapters::serialPorts()) != placesOf(m_serialPorts))
            listPlaces();
    });
    m_plugTimer.start(1s);
}

PlacePage::Column PlacePage::addColumn(LinkType type, const QString &title,
                                       const QString &explanation, const QString &emptyText,
                                       const QString &example)
{
    const Column column{new QVBoxLayout, createWrappedLabel(emptyText), new QLineEdit};
    column.emptyText->setObjectName("note." + keyOf(type));
    auto *list = new QWidget;
    auto *listLayout = new QVBoxLayout(list);
    listLayout->setContentsMargins({});
    listLayout->addLayout(column.places);
    listLayout->addWidget(column.emptyText);
    listLayout->addStretch();
    auto *scroller = new QScrollArea;
    scroller->setWidget(list);
    scroller->setWidgetResizable(true);
    scroller->setFocusPolicy(Qt::NoFocus);
    scroller->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    list->setAutoFillBackground(false);
    scroller->viewport()->setAutoFillBackground(false);

    column.typed->setObjectName("typed." + keyOf(type));
    column.typed->setAccessibleName(title);
    column.typed->setPlaceholderText(example);
    QPushButton *search = createButton(qPrintable("search." + keyOf(type)), Tr::tr("Find"));
    const auto chooseTyped = [this, type, typed = column.typed] {
        choose(type, typed->text().trimmed());
    };
    connect(search, &QPushButton::clicked, this, chooseTyped);
    // Queued, or the same key would go on to press the next page's button.
    connect(column.typed, &QLineEdit::returnPressed, this, chooseTyped, Qt::QueuedConnection);
    auto *row = new QHBoxLayout;
    row->addWidget(column.typed, 1);
    row->addWidget(search);

    auto *card = new QFrame;
    card->setObjectName("card");
    auto *layout = new QVBoxLayout(card);
    layout->setContentsMargins(scaled(14), scaled(12), scaled(14), scaled(14));
    layout->addWidget(createLabel(title, "heading"));
    QLabel *hint = createWrappedLabel(explanation, "hint");
    hint->setAlignment(Qt::AlignTop);
    hint->setMinimumHeight(scaled(58));
    layout->addWidget(hint);
    if (type == LinkType::Tcp)
        layout->addLayout(row);
    layout->addWidget(scroller, 1);
    if (type != LinkType::Tcp)
        layout->addLayout(row);
    m_columns->addWidget(card, 1);
    return column;
}

void PlacePage::listPlaces()
{
    m_serialPorts = Adapters::serialPorts();
    m_canAdapters = Adapters::canAdapters();
    // These two list an interface whether anything is plugged in or not. It can be typed.
    m_canAdapters.removeIf([](const Adapter &adapter) {
        return adapter.place.startsWith("virtualcan:") || adapter.place.startsWith("tinycan:");
    });
    fill(m_serial, LinkType::Rtu, m_serialPorts);
    fill(m_gateway, LinkType::Tcp, {});
    fill(m_can, LinkType::Can, m_canAdapters);
    m_gateway.emptyText->show();
}

void PlacePage::fill(const Column &column, LinkType type, const QList<Adapter> &adapters)
{
    QList<Adapter> offered = adapters;
    // USB adapters say what they are. A computer's many unwired ports do not.
    std::ranges::stable_partition(
        offered, [](const Adapter &adapter) { return !adapter.description.isEmpty(); });
    for (const LinkSettings &link : m_site.links) {
        const auto isIt = [&](const Adapter &other) {
            return linkAt(type, other.place).id == link.id;
        };
        if ((link.isOnNetwork() ? LinkType::Tcp : link.type) == type
            && std::ranges::none_of(offered, isIt))
            offered << Adapter{m_site.effective(link).place()};
    }
    while (const std::unique_ptr<QLayoutItem> item{column.places->takeAt(0)})
        delete item->widget();
    for (const Adapter &adapter : std::as_const(offered)) {
        const QString id = linkAt(type, adapter.place).id;
        const QString remark =
            m_site.link(id) ? Tr::tr("In the site as %1").arg(id) : adapter.description;
        const auto cut = [this](const QString &line) {
            return fontMetrics().elidedText(line, Qt::ElideMiddle, scaled(215)).replace('&', "&&");
        };
        QPushButton *button = createButton(qPrintable("place." + adapter.place),
                                           (cut(adapter.place) + '\n' + cut(remark)).trimmed());
        button->setToolTip(plainToolTip((adapter.place + '\n' + remark).trimmed()));
        button->setStyleSheet("QPushButton { text-align: left; }");
        button->setMinimumHeight(scaled(48));
        if (type == LinkType::Rtu && column.places->isEmpty()) {
            button->setProperty("primary", true);
            setFocusProxy(button);
        }
        connect(button, &QPushButton::clicked, this,
                [this, type, place = adapter.place] { choose(type, place); });
        column.places->addWidget(button);
    }
    column.emptyText->setVisible(offered.isEmpty());
}

LinkSettings PlacePage::linkAt(LinkType type, const QString &place) const
{
    LinkSettings link{.type = type};
    if (type == LinkType::Tcp) {
        // The site file takes hosts that a person would not type.
        for (const LinkSettings &other : m_site.links) {
            if (other.isOnNetwork() && other.place() == place)
                return other;
        }
        link = gatewayAt(place);
    } else {
        (type == LinkType::Rtu ? link.port : link.can) = place;
        link.serialNumber =
            Adapters::ownSerialNumber(type == LinkType::Rtu ? m_serialPorts : m_canAdapters, place);
    }
    for (const LinkSettings &other : m_site.links) {
        if (isAtSamePlace(m_site.effective(link), m_site.effective(other)))
            return other;
    }
    link.id = m_site.unusedId("link");
    return link;
}

void PlacePage::choose(LinkType type, const QString &place)
{
    LinkSettings link;
    const QString problem = problemOf([&] {
        if (place.isEmpty() && type != LinkType::Tcp)
            throw InputError(Tr::tr("Click a port or an adapter, or type its name first."));
        link = linkAt(type, place);
        // Now, and not when a find is added: its port may be another link's, or its name wrong.
        SiteSettings site = m_site;
        if (!site.link(link.id))
            site.links << link;
        SiteFile::validate(site);
    });
    m_message->setText(problem);
    m_message->setVisible(!problem.isEmpty());
    if (problem.isEmpty())
        emit chosen(link);
}

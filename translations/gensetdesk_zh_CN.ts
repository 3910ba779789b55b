<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="zh_CN" sourcelanguage="en">
<context>
    <name>Profile</name>
    <message>
        <source>A contact wired to this input has operated. See the wiring diagram for what it guards, and check that device and its wire.</source>
        <translation>接在该输入口的触点已动作。查阅接线图确认其用途，并检查该设备及其导线。</translation>
    </message>
    <message>
        <source>A large load was dropped, or the governor or its actuator is sticking. Check the governor, its linkage and the speed setting before a restart.</source>
        <translation>突卸大负载，或调速器及其执行器卡滞。重新开机前检查调速器、连杆和转速设定。</translation>
    </message>
    <message>
        <source>AVR at its limit</source>
        <translation>调压输出到达极限</translation>
    </message>
    <message>
        <source>Abnormal delay</source>
        <translation>异常延时</translation>
    </message>
    <message>
        <source>Active fault %1: FMI</source>
        <translation>当前故障 %1：FMI</translation>
    </message>
    <message>
        <source>Active fault %1: SPN</source>
        <translation>当前故障 %1：SPN</translation>
    </message>
    <message>
        <source>Active fault %1: count</source>
        <translation>当前故障 %1：次数</translation>
    </message>
    <message>
        <source>Active power</source>
        <translation>有功功率</translation>
    </message>
    <message>
        <source>Active power share</source>
        <translation>有功功率百分比</translation>
    </message>
    <message>
        <source>Active power target</source>
        <translation>有功功率目标</translation>
    </message>
    <message>
        <source>Active power, 32-bit</source>
        <translation>有功功率（32 位）</translation>
    </message>
    <message>
        <source>After Stop</source>
        <translation>过停稳</translation>
    </message>
    <message>
        <source>Air-fuel ratio</source>
        <translation>空燃比</translation>
    </message>
    <message>
        <source>Ambient pressure</source>
        <translation>环境压力</translation>
    </message>
    <message>
        <source>An expansion module does not answer, so its inputs and outputs do not work. Check its supply, its address and its bus cable.</source>
        <translation>扩展模块无应答，其输入输出已失效。检查模块电源、地址和总线电缆。</translation>
    </message>
    <message>
        <source>An overload, a blocked air filter or a faulty injector. Reduce the load and check the air intake and the exhaust.</source>
        <translation>过载、空气滤清器堵塞或喷油器故障。请减载，并检查进气和排气。</translation>
    </message>
    <message>
        <source>An overload, low speed or a failed voltage regulator. Check the load, the frequency, the regulator and the sensing fuses.</source>
        <translation>过载、转速过低或调压器故障。检查负载、频率、调压器和采样熔断器。</translation>
    </message>
    <message>
        <source>Apparent power</source>
        <translation>视在功率</translation>
    </message>
    <message>
        <source>Apparent power, 32-bit</source>
        <translation>视在功率（32 位）</translation>
    </message>
    <message>
        <source>Auto start</source>
        <translation>自动运行状态</translation>
    </message>
    <message>
        <source>Auto start delay</source>
        <translation>自动运行延时</translation>
    </message>
    <message>
        <source>Auxiliary input %1</source>
        <translation>可编程输入口 %1</translation>
    </message>
    <message>
        <source>Auxiliary output %1</source>
        <translation>可编程输出口 %1</translation>
    </message>
    <message>
        <source>Auxiliary sensor alarm</source>
        <translation>辅助传感器报警</translation>
    </message>
    <message>
        <source>Auxiliary sensor open</source>
        <translation>辅助传感器开路</translation>
    </message>
    <message>
        <source>Battery charger failure</source>
        <translation>充电器充电失败</translation>
    </message>
    <message>
        <source>Battery voltage</source>
        <translation>电池电压</translation>
    </message>
    <message>
        <source>CAN value %1</source>
        <translation>CAN 数值 %1</translation>
    </message>
    <message>
        <source>CAN_TMR status</source>
        <translation>CAN_TMR 状态</translation>
    </message>
    <message>
        <source>Charge alternator failure</source>
        <translation>充电失败</translation>
    </message>
    <message>
        <source>Charger D+ voltage</source>
        <translation>D+ 电压</translation>
    </message>
    <message>
        <source>Clock: day</source>
        <translation>控制器时间：日</translation>
    </message>
    <message>
        <source>Clock: day of week</source>
        <translation>控制器时间：星期</translation>
    </message>
    <message>
        <source>Clock: hour</source>
        <translation>控制器时间：时</translation>
    </message>
    <message>
        <source>Clock: minute</source>
        <translation>控制器时间：分</translation>
    </message>
    <message>
        <source>Clock: month</source>
        <translation>控制器时间：月</translation>
    </message>
    <message>
        <source>Clock: second</source>
        <translation>控制器时间：秒</translation>
    </message>
    <message>
        <source>Clock: year</source>
        <translation>控制器时间：年</translation>
    </message>
    <message>
        <source>Close delay</source>
        <translation>合闸延时</translation>
    </message>
    <message>
        <source>Closed</source>
        <translation>已合闸</translation>
    </message>
    <message>
        <source>Command coil value</source>
        <translation>遥控命令数据</translation>
    </message>
    <message>
        <source>Common alarm</source>
        <translation>公共报警</translation>
    </message>
    <message>
        <source>Common block</source>
        <translation>公共闭锁</translation>
    </message>
    <message>
        <source>Common safety trip</source>
        <translation>公共安全跳闸</translation>
    </message>
    <message>
        <source>Common safety trip and stop</source>
        <translation>公共安全跳闸停机</translation>
    </message>
    <message>
        <source>Common shutdown</source>
        <translation>公共停机报警</translation>
    </message>
    <message>
        <source>Common trip</source>
        <translation>公共跳闸</translation>
    </message>
    <message>
        <source>Common trip and stop</source>
        <translation>公共跳闸停机</translation>
    </message>
    <message>
        <source>Common warning</source>
        <translation>公共警告报警</translation>
    </message>
    <message>
        <source>Coolant has leaked or boiled off. Look at the hoses and the radiator, and top up once the engine is cold.</source>
        <translation>冷却液泄漏或蒸发。查看水管和散热器，待发动机冷却后补充。</translation>
    </message>
    <message>
        <source>Coolant level</source>
        <translation>冷却液位</translation>
    </message>
    <message>
        <source>Coolant pressure</source>
        <translation>冷却液压力</translation>
    </message>
    <message>
        <source>Coolant temperature</source>
        <translation>水温</translation>
    </message>
    <message>
        <source>Cooling</source>
        <translation>高速散热</translation>
    </message>
    <message>
        <source>Counter base</source>
        <translation>累计值进制</translation>
    </message>
    <message>
        <source>Crank</source>
        <translation>起动</translation>
    </message>
    <message>
        <source>Crank Rest</source>
        <translation>起动间隔</translation>
    </message>
    <message>
        <source>Current is leaking to earth through damaged or wet insulation. Keep clear, isolate, and have the cables and windings tested.</source>
        <translation>绝缘破损或受潮，有电流对地泄漏。请远离并断电隔离，检测电缆和绕组的绝缘。</translation>
    </message>
    <message>
        <source>Current ratio</source>
        <translation>电流倍率</translation>
    </message>
    <message>
        <source>DC over current</source>
        <translation>直流过流</translation>
    </message>
    <message>
        <source>DC over power</source>
        <translation>直流过功率</translation>
    </message>
    <message>
        <source>DC over voltage</source>
        <translation>直流过压</translation>
    </message>
    <message>
        <source>DC under voltage</source>
        <translation>直流欠压</translation>
    </message>
    <message>
        <source>DM1 raw word %1</source>
        <translation>DM1 报警原始字 %1</translation>
    </message>
    <message>
        <source>DM2 raw word %1</source>
        <translation>DM2 报警原始字 %1</translation>
    </message>
    <message>
        <source>DPF ash content</source>
        <translation>DPF 灰分含量</translation>
    </message>
    <message>
        <source>DPF soot content</source>
        <translation>DPF 碳烟含量</translation>
    </message>
    <message>
        <source>Detonation</source>
        <translation>爆震</translation>
    </message>
    <message>
        <source>ECU alarm</source>
        <translation>ECU 报警</translation>
    </message>
    <message>
        <source>ECU communication failure</source>
        <translation>ECU 通信失败</translation>
    </message>
    <message>
        <source>ECU counter word order</source>
        <translation>ECU 累计值字序</translation>
    </message>
    <message>
        <source>ECU running time</source>
        <translation>ECU 运行时间</translation>
    </message>
    <message>
        <source>ECU shutdown alarms</source>
        <translation>ECU 报警停机数量</translation>
    </message>
    <message>
        <source>ECU temperature</source>
        <translation>ECU 温度</translation>
    </message>
    <message>
        <source>ECU warning</source>
        <translation>ECU 警告</translation>
    </message>
    <message>
        <source>ECU warnings</source>
        <translation>ECU 警告数量</translation>
    </message>
    <message>
        <source>Earth current</source>
        <translation>接地电流</translation>
    </message>
    <message>
        <source>Earth fault</source>
        <translation>接地故障</translation>
    </message>
    <message>
        <source>Emergency stop</source>
        <translation>紧急停机</translation>
    </message>
    <message>
        <source>Emergency stop input</source>
        <translation>紧急停机输入</translation>
    </message>
    <message>
        <source>Energise to Stop</source>
        <translation>得电停机</translation>
    </message>
    <message>
        <source>Energy generated</source>
        <translation>累计电能</translation>
    </message>
    <message>
        <source>Energy ratio</source>
        <translation>电能比率</translation>
    </message>
    <message>
        <source>Engine load</source>
        <translation>发动机负载率</translation>
    </message>
    <message>
        <source>Engine only</source>
        <translation>仅发动机</translation>
    </message>
    <message>
        <source>Engine state</source>
        <translation>控制器运行状态</translation>
    </message>
    <message>
        <source>Engine state delay</source>
        <translation>控制器运行状态延时</translation>
    </message>
    <message>
        <source>Engine temperature</source>
        <translation>发动机温度</translation>
    </message>
    <message>
        <source>Exhaust oxygen content</source>
        <translation>尾气氧含量</translation>
    </message>
    <message>
        <source>Exhaust temperature</source>
        <translation>排气口温度</translation>
    </message>
    <message>
        <source>Expansion input %1</source>
        <translation>扩展开关量输入 %1</translation>
    </message>
    <message>
        <source>Expansion input comm. failure</source>
        <translation>扩展输入模块通信失败</translation>
    </message>
    <message>
        <source>Expansion output comm. failure</source>
        <translation>扩展输出模块通信失败</translation>
    </message>
    <message>
        <source>Failed to start</source>
        <translation>起动失败</translation>
    </message>
    <message>
        <source>Failed to stop</source>
        <translation>停机失败</translation>
    </message>
    <message>
        <source>Failed to synchronise</source>
        <translation>同步失败</translation>
    </message>
    <message>
        <source>Flexible sensor %1 high</source>
        <translation>可编程传感器 %1 高</translation>
    </message>
    <message>
        <source>Flexible sensor %1 low</source>
        <translation>可编程传感器 %1 低</translation>
    </message>
    <message>
        <source>Flexible sensor %1 open</source>
        <translation>可编程传感器 %1 开路</translation>
    </message>
    <message>
        <source>Frequency difference</source>
        <translation>频率差</translation>
    </message>
    <message>
        <source>Frequency lost</source>
        <translation>频率丢失</translation>
    </message>
    <message>
        <source>Frequency out of sync</source>
        <translation>频率不同步</translation>
    </message>
    <message>
        <source>Fuel Output</source>
        <translation>燃油输出</translation>
    </message>
    <message>
        <source>Fuel consumption</source>
        <translation>燃油消耗</translation>
    </message>
    <message>
        <source>Fuel level</source>
        <translation>燃油位</translation>
    </message>
    <message>
        <source>Fuel output %1</source>
        <translation>燃油 %1 输出</translation>
    </message>
    <message>
        <source>Fuel pressure</source>
        <translation>燃油压力</translation>
    </message>
    <message>
        <source>Fuel relay</source>
        <translation>燃油继电器输出</translation>
    </message>
    <message>
        <source>Fuel temperature</source>
        <translation>燃油温度</translation>
    </message>
    <message>
        <source>Fuel valve position</source>
        <translation>燃料阀位置</translation>
    </message>
    <message>
        <source>Fuel, oil or coolant has collected in the base tray. Find the leak and drain the tray, and keep anything hot away from it.</source>
        <translation>底盘集液槽中积有燃油、机油或冷却液。查找漏点并排空集液槽，远离热源。</translation>
    </message>
    <message>
        <source>Gas has been detected. Shut the gas off, ventilate, keep every source of ignition away, and stay out.</source>
        <translation>检测到燃气。请切断气源、通风、远离一切火源，人员不要进入。</translation>
    </message>
    <message>
        <source>Gas leak</source>
        <translation>燃气泄漏</translation>
    </message>
    <message>
        <source>Gas pressure</source>
        <translation>燃气压力</translation>
    </message>
    <message>
        <source>Generator UA phase angle</source>
        <translation>发电 UA 相位</translation>
    </message>
    <message>
        <source>Generator UB phase angle</source>
        <translation>发电 UB 相位</translation>
    </message>
    <message>
        <source>Generator UC phase angle</source>
        <translation>发电 UC 相位</translation>
    </message>
    <message>
        <source>Generator breaker alarm</source>
        <translation>发电开关报警</translation>
    </message>
    <message>
        <source>Generator breaker failed to close</source>
        <translation>发电合闸失败</translation>
    </message>
    <message>
        <source>Generator breaker failed to open</source>
        <translation>发电分闸失败</translation>
    </message>
    <message>
        <source>Generator breaker failure</source>
        <translation>发电开关失败</translation>
    </message>
    <message>
        <source>Generator breaker state</source>
        <translation>发电开关状态</translation>
    </message>
    <message>
        <source>Generator close</source>
        <translation>发电合闸</translation>
    </message>
    <message>
        <source>Generator frequency</source>
        <translation>发电频率</translation>
    </message>
    <message>
        <source>Generator normal</source>
        <translation>发电正常</translation>
    </message>
    <message>
        <source>Generator on load</source>
        <translation>发电带负载</translation>
    </message>
    <message>
        <source>Generator over current warning</source>
        <translation>发电过流警告</translation>
    </message>
    <message>
        <source>Generator over frequency</source>
        <translation>发电过频</translation>
    </message>
    <message>
        <source>Generator over voltage</source>
        <translation>发电过压</translation>
    </message>
    <message>
        <source>Generator under frequency</source>
        <translation>发电欠频</translation>
    </message>
    <message>
        <source>Generator under voltage</source>
        <translation>发电欠压</translation>
    </message>
    <message>
        <source>Generator voltage UA</source>
        <translation>发电 UA</translation>
    </message>
    <message>
        <source>Generator voltage UAB</source>
        <translation>发电 UAB</translation>
    </message>
    <message>
        <source>Generator voltage UB</source>
        <translation>发电 UB</translation>
    </message>
    <message>
        <source>Generator voltage UBC</source>
        <translation>发电 UBC</translation>
    </message>
    <message>
        <source>Generator voltage UC</source>
        <translation>发电 UC</translation>
    </message>
    <message>
        <source>Generator voltage UCA</source>
        <translation>发电 UCA</translation>
    </message>
    <message>
        <source>Genset with mains transfer</source>
        <translation>带市电切换的发电机组</translation>
    </message>
    <message>
        <source>Genset with mains transfer, with ECU</source>
        <translation>带市电切换的发电机组，电喷</translation>
    </message>
    <message>
        <source>Genset with mains, monitoring only</source>
        <translation>带市电的机组，仅监视</translation>
    </message>
    <message>
        <source>Genset without mains</source>
        <translation>不带市电的发电机组</translation>
    </message>
    <message>
        <source>Genset without mains, monitoring only</source>
        <translation>不带市电的机组，仅监视</translation>
    </message>
    <message>
        <source>Genset without mains, with ECU</source>
        <translation>不带市电的发电机组，电喷</translation>
    </message>
    <message>
        <source>Governor at its limit</source>
        <translation>调速输出到达极限</translation>
    </message>
    <message>
        <source>Hardware version</source>
        <translation>硬件版本</translation>
    </message>
    <message>
        <source>High battery voltage</source>
        <translation>电池电压过高</translation>
    </message>
    <message>
        <source>High fuel level</source>
        <translation>燃油位高</translation>
    </message>
    <message>
        <source>High oil pressure</source>
        <translation>油压高</translation>
    </message>
    <message>
        <source>High temperature</source>
        <translation>水温高</translation>
    </message>
    <message>
        <source>High temperature (sensor)</source>
        <translation>温度高（传感器）</translation>
    </message>
    <message>
        <source>High temperature input</source>
        <translation>温度高输入</translation>
    </message>
    <message>
        <source>Ignition relay</source>
        <translation>点火继电器输出</translation>
    </message>
    <message>
        <source>Ignition speed</source>
        <translation>点火转速</translation>
    </message>
    <message>
        <source>In Auto mode</source>
        <translation>系统在自动模式</translation>
    </message>
    <message>
        <source>In Manual mode</source>
        <translation>系统在手动模式</translation>
    </message>
    <message>
        <source>In Stop mode</source>
        <translation>系统在停机模式</translation>
    </message>
    <message>
        <source>In Test mode</source>
        <translation>系统在测试模式</translation>
    </message>
    <message>
        <source>In scheduled no-run time</source>
        <translation>定时不开机时间内</translation>
    </message>
    <message>
        <source>Inlet pressure</source>
        <translation>进气压力</translation>
    </message>
    <message>
        <source>Inlet temperature</source>
        <translation>进气口温度</translation>
    </message>
    <message>
        <source>Input %1</source>
        <translation>输入口 %1</translation>
    </message>
    <message>
        <source>Input module 1 comm. failure</source>
        <translation>输入模块 1 通信失败</translation>
    </message>
    <message>
        <source>Input module 1 exhaust hot</source>
        <translation>输入模块 1 排气温度高</translation>
    </message>
    <message>
        <source>Input port alarm</source>
        <translation>输入口报警</translation>
    </message>
    <message>
        <source>Instantaneous fuel economy</source>
        <translation>瞬时油耗</translation>
    </message>
    <message>
        <source>Internal temperature</source>
        <translation>单片机内部温度</translation>
    </message>
    <message>
        <source>Large frequency difference</source>
        <translation>频率差过大</translation>
    </message>
    <message>
        <source>Level sensor error</source>
        <translation>液位传感器错误</translation>
    </message>
    <message>
        <source>Level sensor open</source>
        <translation>液位传感器开路</translation>
    </message>
    <message>
        <source>Level sensor resistance</source>
        <translation>液位电阻值</translation>
    </message>
    <message>
        <source>Liquid leak</source>
        <translation>漏液</translation>
    </message>
    <message>
        <source>Load output</source>
        <translation>负载输出百分比</translation>
    </message>
    <message>
        <source>Loss of excitation</source>
        <translation>失磁故障</translation>
    </message>
    <message>
        <source>Loss of phase</source>
        <translation>发电缺相</translation>
    </message>
    <message>
        <source>Low battery voltage</source>
        <translation>电池电压过低</translation>
    </message>
    <message>
        <source>Low coolant level</source>
        <translation>冷却液位低</translation>
    </message>
    <message>
        <source>Low coolant, a blocked radiator, a broken fan belt or an overload. Check the air flow and the belt. Do not open a hot radiator.</source>
        <translation>冷却液不足、散热器堵塞、风扇皮带断裂或过载。检查通风和皮带。切勿在高温时打开水箱盖。</translation>
    </message>
    <message>
        <source>Low fuel level</source>
        <translation>燃油位低</translation>
    </message>
    <message>
        <source>Low oil level, a leak, a blocked filter or a faulty sensor. Check the dipstick and look for leaks before any restart.</source>
        <translation>机油不足、泄漏、滤清器堵塞或传感器故障。重新开机前检查油尺并查看有无漏油。</translation>
    </message>
    <message>
        <source>Low oil pressure</source>
        <translation>油压低</translation>
    </message>
    <message>
        <source>Low oil pressure (sensor)</source>
        <translation>油压低（传感器）</translation>
    </message>
    <message>
        <source>Low oil pressure input</source>
        <translation>油压低输入</translation>
    </message>
    <message>
        <source>Low oil pressure switch</source>
        <translation>油压低输入</translation>
    </message>
    <message>
        <source>Low temperature</source>
        <translation>水温低</translation>
    </message>
    <message>
        <source>MSC %1 link failure</source>
        <translation>MSC %1 通信失败</translation>
    </message>
    <message>
        <source>MSC id error</source>
        <translation>MSC 编号错误</translation>
    </message>
    <message>
        <source>MTU FC</source>
        <translation>MTU FC</translation>
    </message>
    <message>
        <source>MTU SSD</source>
        <translation>MTU SSD</translation>
    </message>
    <message>
        <source>MTU demand source</source>
        <translation>MTU 转速指令来源</translation>
    </message>
    <message>
        <source>MTU droop</source>
        <translation>MTU 调速率</translation>
    </message>
    <message>
        <source>Mains UA phase angle</source>
        <translation>市电 UA 相位</translation>
    </message>
    <message>
        <source>Mains UB phase angle</source>
        <translation>市电 UB 相位</translation>
    </message>
    <message>
        <source>Mains UC phase angle</source>
        <translation>市电 UC 相位</translation>
    </message>
    <message>
        <source>Mains blackout</source>
        <translation>市电无</translation>
    </message>
    <message>
        <source>Mains breaker alarm</source>
        <translation>市电开关报警</translation>
    </message>
    <message>
        <source>Mains breaker failed to close</source>
        <translation>市电合闸失败</translation>
    </message>
    <message>
        <source>Mains breaker failed to open</source>
        <translation>市电分闸失败</translation>
    </message>
    <message>
        <source>Mains breaker failure</source>
        <translation>市电开关失败</translation>
    </message>
    <message>
        <source>Mains breaker state</source>
        <translation>市电开关状态</translation>
    </message>
    <message>
        <source>Mains close</source>
        <translation>市电合闸</translation>
    </message>
    <message>
        <source>Mains fault</source>
        <translation>市电故障</translation>
    </message>
    <message>
        <source>Mains frequency</source>
        <translation>市电频率</translation>
    </message>
    <message>
        <source>Mains frequency change</source>
        <translation>市电频率变化</translation>
    </message>
    <message>
        <source>Mains loss of phase</source>
        <translation>市电缺相</translation>
    </message>
    <message>
        <source>Mains normal</source>
        <translation>市电正常</translation>
    </message>
    <message>
        <source>Mains on load</source>
        <translation>市电带负载</translation>
    </message>
    <message>
        <source>Mains over frequency</source>
        <translation>市电过频</translation>
    </message>
    <message>
        <source>Mains over voltage</source>
        <translation>市电过压</translation>
    </message>
    <message>
        <source>Mains status</source>
        <translation>市电状态</translation>
    </message>
    <message>
        <source>Mains status delay</source>
        <translation>市电状态延时</translation>
    </message>
    <message>
        <source>Mains under frequency</source>
        <translation>市电欠频</translation>
    </message>
    <message>
        <source>Mains under voltage</source>
        <translation>市电欠压</translation>
    </message>
    <message>
        <source>Mains vector shift</source>
        <translation>市电矢量漂移</translation>
    </message>
    <message>
        <source>Mains voltage UA</source>
        <translation>市电 UA</translation>
    </message>
    <message>
        <source>Mains voltage UAB</source>
        <translation>市电 UAB</translation>
    </message>
    <message>
        <source>Mains voltage UB</source>
        <translation>市电 UB</translation>
    </message>
    <message>
        <source>Mains voltage UBC</source>
        <translation>市电 UBC</translation>
    </message>
    <message>
        <source>Mains voltage UC</source>
        <translation>市电 UC</translation>
    </message>
    <message>
        <source>Mains voltage UCA</source>
        <translation>市电 UCA</translation>
    </message>
    <message>
        <source>Maintenance %1 due</source>
        <translation>维护 %1 到期</translation>
    </message>
    <message>
        <source>Maintenance countdown minutes</source>
        <translation>维护倒计时分</translation>
    </message>
    <message>
        <source>Maintenance due</source>
        <translation>维护时间到</translation>
    </message>
    <message>
        <source>Maintenance due in</source>
        <translation>距下次保养</translation>
    </message>
    <message>
        <source>Model code</source>
        <translation>控制器型号</translation>
    </message>
    <message>
        <source>Module sensor %1 high</source>
        <translation>输入模块传感器 %1 高</translation>
    </message>
    <message>
        <source>Module sensor %1 low</source>
        <translation>输入模块传感器 %1 低</translation>
    </message>
    <message>
        <source>Module sensor %1 open</source>
        <translation>输入模块传感器 %1 开路</translation>
    </message>
    <message>
        <source>No delay</source>
        <translation>无延时</translation>
    </message>
    <message>
        <source>No fuel, air in the fuel lines, a weak battery or a cold engine. Check the fuel level and valve, the battery while cranking, and the preheating.</source>
        <translation>无燃油、油路进气、电池亏电或机温过低。检查油位和油阀、起动时的电池电压以及预热。</translation>
    </message>
    <message>
        <source>Normal Running</source>
        <translation>正常运行</translation>
    </message>
    <message>
        <source>Normal delay</source>
        <translation>正常延时</translation>
    </message>
    <message>
        <source>Number of alarms</source>
        <translation>报警数量</translation>
    </message>
    <message>
        <source>Oil pressure</source>
        <translation>油压</translation>
    </message>
    <message>
        <source>Oil pressure sensor error</source>
        <translation>油压传感器错误</translation>
    </message>
    <message>
        <source>Oil pressure sensor open</source>
        <translation>油压传感器开路</translation>
    </message>
    <message>
        <source>Oil pressure sensor resistance</source>
        <translation>油压电阻值</translation>
    </message>
    <message>
        <source>Oil temperature</source>
        <translation>机油温度</translation>
    </message>
    <message>
        <source>One phase is missing. Check the sensing fuses, the cable terminals and each pole of the breaker.</source>
        <translation>有一相缺失。检查采样熔断器、电缆端子和断路器各极。</translation>
    </message>
    <message>
        <source>Open</source>
        <translation>分闸</translation>
    </message>
    <message>
        <source>Open delay</source>
        <translation>分闸延时</translation>
    </message>
    <message>
        <source>Over current</source>
        <translation>发电过流</translation>
    </message>
    <message>
        <source>Over current input</source>
        <translation>过流输入</translation>
    </message>
    <message>
        <source>Over frequency</source>
        <translation>过频</translation>
    </message>
    <message>
        <source>Over power</source>
        <translation>过功率</translation>
    </message>
    <message>
        <source>Over voltage</source>
        <translation>过压</translation>
    </message>
    <message>
        <source>Overspeed</source>
        <translation>超速</translation>
    </message>
    <message>
        <source>Overspeed input</source>
        <translation>超速输入</translation>
    </message>
    <message>
        <source>PLC function %1</source>
        <translation>PLC 功能 %1</translation>
    </message>
    <message>
        <source>Parallel with mains, monitoring only</source>
        <translation>与市电并联，仅监视</translation>
    </message>
    <message>
        <source>Past fault %1: FMI</source>
        <translation>历史故障 %1：FMI</translation>
    </message>
    <message>
        <source>Past fault %1: SPN</source>
        <translation>历史故障 %1：SPN</translation>
    </message>
    <message>
        <source>Past fault %1: count</source>
        <translation>历史故障 %1：次数</translation>
    </message>
    <message>
        <source>Petrol genset</source>
        <translation>汽油发电机组</translation>
    </message>
    <message>
        <source>Phase A active power</source>
        <translation>A 相有功功率</translation>
    </message>
    <message>
        <source>Phase A current</source>
        <translation>A 相电流</translation>
    </message>
    <message>
        <source>Phase A current, 32-bit</source>
        <translation>A 相电流（32 位）</translation>
    </message>
    <message>
        <source>Phase A power factor</source>
        <translation>A 相功率因数</translation>
    </message>
    <message>
        <source>Phase A reactive power</source>
        <translation>A 相无功功率</translation>
    </message>
    <message>
        <source>Phase B active power</source>
        <translation>B 相有功功率</translation>
    </message>
    <message>
        <source>Phase B current</source>
        <translation>B 相电流</translation>
    </message>
    <message>
        <source>Phase B current, 32-bit</source>
        <translation>B 相电流（32 位）</translation>
    </message>
    <message>
        <source>Phase B power factor</source>
        <translation>B 相功率因数</translation>
    </message>
    <message>
        <source>Phase B reactive power</source>
        <translation>B 相无功功率</translation>
    </message>
    <message>
        <source>Phase C active power</source>
        <translation>C 相有功功率</translation>
    </message>
    <message>
        <source>Phase C current</source>
        <translation>C 相电流</translation>
    </message>
    <message>
        <source>Phase C current, 32-bit</source>
        <translation>C 相电流（32 位）</translation>
    </message>
    <message>
        <source>Phase C power factor</source>
        <translation>C 相功率因数</translation>
    </message>
    <message>
        <source>Phase C reactive power</source>
        <translation>C 相无功功率</translation>
    </message>
    <message>
        <source>Phase difference</source>
        <translation>相位差</translation>
    </message>
    <message>
        <source>Phase out of sync</source>
        <translation>相位不同步</translation>
    </message>
    <message>
        <source>Power factor</source>
        <translation>功率因数</translation>
    </message>
    <message>
        <source>Power ratio</source>
        <translation>功率倍率</translation>
    </message>
    <message>
        <source>Preheat</source>
        <translation>预热</translation>
    </message>
    <message>
        <source>Protocol converter on CAN</source>
        <translation>CAN 协议转换模块</translation>
    </message>
    <message>
        <source>Protocol revision</source>
        <translation>协议版本</translation>
    </message>
    <message>
        <source>Reactive power</source>
        <translation>无功功率</translation>
    </message>
    <message>
        <source>Reactive power share</source>
        <translation>无功功率百分比</translation>
    </message>
    <message>
        <source>Reactive power target</source>
        <translation>无功功率目标</translation>
    </message>
    <message>
        <source>Reactive power, 32-bit</source>
        <translation>无功功率（32 位）</translation>
    </message>
    <message>
        <source>Release day</source>
        <translation>发布日</translation>
    </message>
    <message>
        <source>Release month</source>
        <translation>发布月</translation>
    </message>
    <message>
        <source>Release year</source>
        <translation>发布年</translation>
    </message>
    <message>
        <source>Remote lock</source>
        <translation>远程锁机</translation>
    </message>
    <message>
        <source>Remote mode</source>
        <translation>远程模式</translation>
    </message>
    <message>
        <source>Remote start input</source>
        <translation>远程开机输入</translation>
    </message>
    <message>
        <source>Reverse phase sequence</source>
        <translation>逆相序</translation>
    </message>
    <message>
        <source>Reverse power</source>
        <translation>逆功率</translation>
    </message>
    <message>
        <source>Running hours</source>
        <translation>累计运行小时</translation>
    </message>
    <message>
        <source>Running minutes</source>
        <translation>累计运行分钟</translation>
    </message>
    <message>
        <source>Running seconds</source>
        <translation>累计运行秒</translation>
    </message>
    <message>
        <source>SCR inlet temperature</source>
        <translation>SCR 入口温度</translation>
    </message>
    <message>
        <source>SCR outlet temperature</source>
        <translation>SCR 出口温度</translation>
    </message>
    <message>
        <source>Safety Delay</source>
        <translation>安全延时</translation>
    </message>
    <message>
        <source>Sensor %1</source>
        <translation>传感器 %1</translation>
    </message>
    <message>
        <source>Sensor %1 error</source>
        <translation>传感器 %1 错误</translation>
    </message>
    <message>
        <source>Sensor %1 high</source>
        <translation>传感器 %1 高</translation>
    </message>
    <message>
        <source>Sensor %1 low</source>
        <translation>传感器 %1 低</translation>
    </message>
    <message>
        <source>Sensor %1 open</source>
        <translation>传感器 %1 开路</translation>
    </message>
    <message>
        <source>Sensor %1 sample</source>
        <translation>传感器 %1 采样值</translation>
    </message>
    <message>
        <source>Sets in parallel, monitoring only</source>
        <translation>多机并联，仅监视</translation>
    </message>
    <message>
        <source>Single-phase loads are shared unevenly, or one phase is open. Compare the three currents and check the current transformers.</source>
        <translation>单相负载分配不均，或有一相断开。比较三相电流并检查电流互感器。</translation>
    </message>
    <message>
        <source>Software version</source>
        <translation>软件版本</translation>
    </message>
    <message>
        <source>Speed</source>
        <translation>转速</translation>
    </message>
    <message>
        <source>Speed signal lost</source>
        <translation>速度信号丢失</translation>
    </message>
    <message>
        <source>Standby</source>
        <translation>待机</translation>
    </message>
    <message>
        <source>Start Idle</source>
        <translation>开机怠速</translation>
    </message>
    <message>
        <source>Start delay</source>
        <translation>开机延时</translation>
    </message>
    <message>
        <source>Start relay</source>
        <translation>起动继电器输出</translation>
    </message>
    <message>
        <source>Starts</source>
        <translation>累计开机次数</translation>
    </message>
    <message>
        <source>Stop Failure</source>
        <translation>停机失败</translation>
    </message>
    <message>
        <source>Stop Idle</source>
        <translation>停机怠速</translation>
    </message>
    <message>
        <source>Stop delay</source>
        <translation>停机延时</translation>
    </message>
    <message>
        <source>Synchronising</source>
        <translation>正在同步</translation>
    </message>
    <message>
        <source>Temperature sensor error</source>
        <translation>温度传感器错误</translation>
    </message>
    <message>
        <source>Temperature sensor open</source>
        <translation>温度传感器开路</translation>
    </message>
    <message>
        <source>Temperature sensor resistance</source>
        <translation>温度传感器电阻值</translation>
    </message>
    <message>
        <source>The DC load was dropped, or the converter is set too high. Check its voltage setting and the DC connections.</source>
        <translation>直流负载突卸，或变换器设定过高。检查其电压设定和直流侧接线。</translation>
    </message>
    <message>
        <source>The DC side is overloaded or shorted, or its battery is deeply discharged. Check the DC load, cables and current limit.</source>
        <translation>直流侧过载、短路，或其电池深度放电。检查直流负载、电缆和限流设定。</translation>
    </message>
    <message>
        <source>The alternator&apos;s field has failed. Check the voltage regulator, its supply and the rotating diodes.</source>
        <translation>发电机失去励磁。检查调压器、其电源和旋转二极管。</translation>
    </message>
    <message>
        <source>The battery charger has lost its supply or has failed. Check its breaker, its fuse and its output voltage.</source>
        <translation>电池充电器失电或损坏。检查其断路器、熔断器和输出电压。</translation>
    </message>
    <message>
        <source>The breaker did not move in time. Check whether it has tripped, and its control supply, interlock and auxiliary contact.</source>
        <translation>断路器未按时动作。检查是否已脱扣，以及控制电源、联锁和辅助触点。</translation>
    </message>
    <message>
        <source>The charger is off or the battery is worn, and the set may not start. Check the charger and the terminals, and test the battery.</source>
        <translation>充电器未工作或电池老化，机组可能无法起动。检查充电器和接线柱，并检测电池。</translation>
    </message>
    <message>
        <source>The charger or the charge alternator is set too high or has failed. Measure the voltage and look for a hot or gassing battery.</source>
        <translation>充电器或充电发电机电压过高或已损坏。测量电压，查看电池有无发热或析气。</translation>
    </message>
    <message>
        <source>The controller cannot hear the engine&apos;s control unit. Check the ECU&apos;s supply, the CAN wiring and its terminating resistors.</source>
        <translation>控制器收不到发动机 ECU 的数据。检查 ECU 电源、CAN 接线和终端电阻。</translation>
    </message>
    <message>
        <source>The controller reports an alarm without saying which. Read it on the controller&apos;s own display.</source>
        <translation>控制器报告了报警，但未指明类型。请在控制器的显示屏上查看。</translation>
    </message>
    <message>
        <source>The controller sees no generator voltage. Check the voltage sensing fuses and wiring, and the alternator&apos;s excitation.</source>
        <translation>控制器检测不到发电电压。检查电压采样熔断器、接线和发电机励磁。</translation>
    </message>
    <message>
        <source>The controller&apos;s built-in logic raised this. See the site&apos;s PLC program for what it means.</source>
        <translation>由控制器内置的逻辑程序触发。其含义请查阅本站的 PLC 程序。</translation>
    </message>
    <message>
        <source>The controller&apos;s speed or voltage output is at the end of its range. Check the governor&apos;s and the regulator&apos;s base settings and their wiring.</source>
        <translation>控制器的调速或调压输出已到量程尽头。请检查调速器和调压器的基准设置及接线。</translation>
    </message>
    <message>
        <source>The controllers disagree about the bus, or cannot hear each other. Check the cable between them, its terminators, each one&apos;s id, and the bus voltage sensing.</source>
        <translation>各控制器对母排的判断不一致，或彼此通信不上。请检查它们之间的电缆、终端电阻、各自的编号以及母排电压采样。</translation>
    </message>
    <message>
        <source>The emergency stop button was pressed, or its circuit is open. Find out who pressed it and why before you release it.</source>
        <translation>急停按钮被按下，或急停回路断开。复位按钮前，先查明是谁按下及其原因。</translation>
    </message>
    <message>
        <source>The engine is knocking. Reduce the load, and check the gas quality, the mixture and the ignition timing.</source>
        <translation>发动机正在爆震。请降低负载，并检查燃气品质、混合比和点火正时。</translation>
    </message>
    <message>
        <source>The engine is overloaded or short of fuel or air. Check the load, the fuel supply, the fuel and air filters and the governor.</source>
        <translation>发动机过载，或供油、进气不足。检查负载、供油、燃油和空气滤清器以及调速器。</translation>
    </message>
    <message>
        <source>The engine was still turning after the stop time. Check the fuel or stop solenoid, and shut the fuel off by hand if it runs on.</source>
        <translation>停机时间已到，发动机仍在转动。检查燃油阀或停机电磁阀；如仍运转，请手动切断燃油。</translation>
    </message>
    <message>
        <source>The engine&apos;s alternator is not charging. Check its belt and its D+ wire before the battery runs down.</source>
        <translation>发动机的充电发电机未充电。在电池耗尽前检查其皮带和 D+ 接线。</translation>
    </message>
    <message>
        <source>The engine&apos;s own control unit reports a fault. Read its code on the controller and look it up in the engine manual.</source>
        <translation>发动机 ECU 报告故障。在控制器上读取故障码，并查阅发动机手册。</translation>
    </message>
    <message>
        <source>The generator is being driven by another source, or a current transformer is reversed. Check the fuel supply, load sharing and CT polarity.</source>
        <translation>发电机被其他电源拖动，或电流互感器接反。检查供油、负载分配和互感器极性。</translation>
    </message>
    <message>
        <source>The jacket heater is off or has failed, or the thermostat is stuck open. Check the heater and its supply.</source>
        <translation>水套加热器未开或已损坏，或节温器卡在开启位置。检查加热器及其电源。</translation>
    </message>
    <message>
        <source>The mains was disturbed or lost while the set ran in parallel with it. See that the mains breaker has opened and the load is supplied.</source>
        <translation>机组与市电并联运行时市电出现扰动或失电。请确认市电开关已分闸且负载有电。</translation>
    </message>
    <message>
        <source>The oil is cold or too thick, or the relief valve is stuck. Compare the reading with a gauge.</source>
        <translation>机油温度低或黏度过大，或限压阀卡滞。请用压力表核对读数。</translation>
    </message>
    <message>
        <source>The sensor or its wire is broken, so what it measures is not protected. Check its plug, its earth and its resistance.</source>
        <translation>传感器或其导线断开，相应的保护已失效。检查插头、接地和传感器阻值。</translation>
    </message>
    <message>
        <source>The service interval has run out. Service the set, and then reset the timer on the controller.</source>
        <translation>维护周期已到。请保养机组，然后在控制器上复位维护计时。</translation>
    </message>
    <message>
        <source>The set could not be matched to the bus or the mains. Check the governor, the voltage regulator and the sensing on both sides of the breaker.</source>
        <translation>机组无法与母排或市电同步。请检查调速器、调压器以及开关两侧的采样。</translation>
    </message>
    <message>
        <source>The speed sensor is loose, dirty or unplugged, or the engine has stalled. Check its gap and wiring, and the fuel supply.</source>
        <translation>转速传感器松动、脏污或脱线，或发动机已熄火。检查传感器间隙、接线和供油。</translation>
    </message>
    <message>
        <source>The tank is overfull. Stop the transfer pump, and check its float switch and for spills.</source>
        <translation>油箱过满。请停止输油泵，检查其浮球开关并查看有无溢油。</translation>
    </message>
    <message>
        <source>The tank is running low. Refuel, and check the transfer pump and for leaks.</source>
        <translation>油箱燃油不足。请加油，并检查输油泵和有无泄漏。</translation>
    </message>
    <message>
        <source>The voltage regulator is faulty or has lost its sensing, or the load is capacitive. Check the regulator and switch off any capacitor banks.</source>
        <translation>调压器故障或采样断线，或负载呈容性。检查调压器，并切除电容补偿柜。</translation>
    </message>
    <message>
        <source>This sensor has passed the limit set in the controller. See the wiring diagram for what it measures, and compare it with a gauge.</source>
        <translation>该传感器超出控制器中设定的限值。查阅接线图确认其测量对象，并用仪表核对。</translation>
    </message>
    <message>
        <source>Throttle position</source>
        <translation>节气门开度</translation>
    </message>
    <message>
        <source>Too few sets are available for the load. Check the other sets, and shed load if they cannot start.</source>
        <translation>可用机组不足以承担负载。请检查其他机组；若它们无法起动，请卸除部分负载。</translation>
    </message>
    <message>
        <source>Too few sets on the MSC bus</source>
        <translation>MSC 总线上机组过少</translation>
    </message>
    <message>
        <source>Too little capacity</source>
        <translation>容量不足</translation>
    </message>
    <message>
        <source>Too much load, a large motor starting, or a short circuit. Compare the phase currents with the rating, and shed load before closing again.</source>
        <translation>负载过大、大电机起动或短路。将各相电流与额定值比较，再次合闸前先减载。</translation>
    </message>
    <message>
        <source>Total fuel used</source>
        <translation>累计燃油消耗</translation>
    </message>
    <message>
        <source>Transfer</source>
        <translation>ATS 运行状态</translation>
    </message>
    <message>
        <source>Transfer delay</source>
        <translation>ATS 运行延时</translation>
    </message>
    <message>
        <source>Transfer rest</source>
        <translation>转换间隔</translation>
    </message>
    <message>
        <source>Turbo inlet temperature</source>
        <translation>涡前温度</translation>
    </message>
    <message>
        <source>Turbo pressure</source>
        <translation>涡轮压力</translation>
    </message>
    <message>
        <source>Two phases are swapped, usually after work on the cables. Measure the rotation before the set takes load.</source>
        <translation>有两相接反，多见于电缆施工之后。带载前先测量相序。</translation>
    </message>
    <message>
        <source>Unbalanced current</source>
        <translation>电流不平衡</translation>
    </message>
    <message>
        <source>Under frequency</source>
        <translation>欠频</translation>
    </message>
    <message>
        <source>Under voltage</source>
        <translation>欠压</translation>
    </message>
    <message>
        <source>Underspeed</source>
        <translation>欠速</translation>
    </message>
    <message>
        <source>Undocumented alarm, bit %1</source>
        <translation>未定义报警，第 %1 位</translation>
    </message>
    <message>
        <source>Unloading</source>
        <translation>正在卸载</translation>
    </message>
    <message>
        <source>Urea (DEF) level</source>
        <translation>尿素液位</translation>
    </message>
    <message>
        <source>Urea (DEF) supply pressure</source>
        <translation>尿素供给压力</translation>
    </message>
    <message>
        <source>Urea (DEF) supply quantity</source>
        <translation>尿素供给量</translation>
    </message>
    <message>
        <source>Urea (DEF) temperature</source>
        <translation>尿素温度</translation>
    </message>
    <message>
        <source>Voltage bus error</source>
        <translation>电压总线错误</translation>
    </message>
    <message>
        <source>Voltage difference</source>
        <translation>电压差</translation>
    </message>
    <message>
        <source>Voltage out of sync</source>
        <translation>电压不同步</translation>
    </message>
    <message>
        <source>Wait for Load</source>
        <translation>等待带载</translation>
    </message>
    <message>
        <source>Wait for Stop</source>
        <translation>等待停稳</translation>
    </message>
    <message>
        <source>Waiting to be closed</source>
        <translation>等待合闸</translation>
    </message>
    <message>
        <source>Waiting to be open</source>
        <translation>等待分闸</translation>
    </message>
    <message>
        <source>Warming Up</source>
        <translation>高速暖机</translation>
    </message>
    <message>
        <source>Word order of the 32-bit readings</source>
        <translation>32 位读数的字序</translation>
    </message>
    <message>
        <source>Wrong phase sequence</source>
        <translation>发电相序错误</translation>
    </message>
    <message>
        <source>Wrong phase sequence on the bus</source>
        <translation>母排相序错误</translation>
    </message>
    <message>
        <source>block</source>
        <translation>闭锁</translation>
    </message>
    <message>
        <source>safety trip</source>
        <translation>安全跳闸</translation>
    </message>
    <message>
        <source>safety trip and stop</source>
        <translation>安全跳闸停机</translation>
    </message>
</context>
<context>
    <name>Tr</name>
    <message>
        <source>Viewer</source>
        <translation>观察员</translation>
    </message>
    <message>
        <source>Operator</source>
        <translation>操作员</translation>
    </message>
    <message>
        <source>Engineer</source>
        <translation>工程师</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is used twice.</source>
        <translation>“%1”重复使用。</translation>
    </message>
    <message>
        <source>is damaged. Set passwords in the window or with gensetctl account.</source>
        <translation>已损坏。请在窗口中或用 gensetctl account 设置密码。</translation>
    </message>
    <message>
        <source>must include an engineer, or nobody could change them.</source>
        <translation>必须包含一名工程师，否则无人能修改账户。</translation>
    </message>
    <message>
        <source>A password needs at least %1 characters.</source>
        <translation>密码至少需要 %1 个字符。</translation>
    </message>
    <message>
        <source>Idle</source>
        <translation>长时间无操作</translation>
    </message>
    <message>
        <source>Unacknowledged</source>
        <translation>未确认</translation>
    </message>
    <message>
        <source>Cleared, unacknowledged</source>
        <translation>已恢复，未确认</translation>
    </message>
    <message>
        <source>Acknowledged</source>
        <translation>已确认</translation>
    </message>
    <message>
        <source>Shelved</source>
        <translation>已搁置</translation>
    </message>
    <message>
        <source>Normal</source>
        <translation>正常</translation>
    </message>
    <message>
        <source>Alarm raised</source>
        <translation>报警发生</translation>
    </message>
    <message>
        <source>Alarm cleared</source>
        <translation>报警恢复</translation>
    </message>
    <message>
        <source>Alarm acknowledged</source>
        <translation>报警确认</translation>
    </message>
    <message>
        <source>Alarm shelved</source>
        <translation>报警搁置</translation>
    </message>
    <message>
        <source>Shelving ended</source>
        <translation>搁置结束</translation>
    </message>
    <message>
        <source>Engine state</source>
        <translation>控制器运行状态</translation>
    </message>
    <message>
        <source>Mode</source>
        <translation>模式</translation>
    </message>
    <message>
        <source>Breaker</source>
        <translation>开关</translation>
    </message>
    <message>
        <source>Mains</source>
        <translation>市电</translation>
    </message>
    <message>
        <source>Link lost</source>
        <translation>通信中断</translation>
    </message>
    <message>
        <source>Link back</source>
        <translation>通信恢复</translation>
    </message>
    <message>
        <source>Command given</source>
        <translation>下达命令</translation>
    </message>
    <message>
        <source>Command outcome</source>
        <translation>命令结果</translation>
    </message>
    <message>
        <source>Logged in</source>
        <translation>登录</translation>
    </message>
    <message>
        <source>Login failed</source>
        <translation>登录失败</translation>
    </message>
    <message>
        <source>Logged out</source>
        <translation>退出登录</translation>
    </message>
    <message>
        <source>Configuration changed</source>
        <translation>配置变更</translation>
    </message>
    <message>
        <source>Tag placed</source>
        <translation>挂牌</translation>
    </message>
    <message>
        <source>Tag removed</source>
        <translation>摘牌</translation>
    </message>
    <message>
        <source>Recording started</source>
        <translation>开始记录</translation>
    </message>
    <message>
        <source>Recording stopped</source>
        <translation>停止记录</translation>
    </message>
    <message>
        <source>Clock changed</source>
        <translation>时钟调整</translation>
    </message>
    <message>
        <source>Readiness</source>
        <translation>就绪情况</translation>
    </message>
    <message>
        <source>Refuelled</source>
        <translation>已加油</translation>
    </message>
    <message>
        <source>Service recorded</source>
        <translation>已记录保养</translation>
    </message>
    <message>
        <source>Hour counter changed</source>
        <translation>运行小时计数已改变</translation>
    </message>
    <message>
        <source>Message sent</source>
        <translation>消息已发送</translation>
    </message>
    <message>
        <source>Message failed</source>
        <translation>消息发送失败</translation>
    </message>
    <message>
        <source>Show this help.</source>
        <translation>显示此帮助。</translation>
    </message>
    <message>
        <source>Show the version.</source>
        <translation>显示版本。</translation>
    </message>
    <message>
        <source>Language. The default is the system&apos;s.</source>
        <translation>语言。默认跟随系统。</translation>
    </message>
    <message>
        <source>See: gensetctl %1 --help</source>
        <translation>请参阅：gensetctl %1 --help</translation>
    </message>
    <message>
        <source>Unexpected argument &quot;%1&quot;.</source>
        <translation>多余的参数“%1”。</translation>
    </message>
    <message>
        <source>--%1 is given more than once.</source>
        <translation>--%1 重复给出。</translation>
    </message>
    <message>
        <source>Nobody was reading the output. Lines dropped: %1</source>
        <translation>输出无人读取。已丢弃行数：%1</translation>
    </message>
    <message>
        <source>Standard output cannot be written: %1.</source>
        <translation>无法写入标准输出：%1。</translation>
    </message>
    <message>
        <source>The station describes no gensets.</source>
        <translation>该站点没有提供任何机组。</translation>
    </message>
    <message>
        <source>Log in, on a site that has accounts.</source>
        <translation>在设有账户的站点上登录。</translation>
    </message>
    <message>
        <source>Read the password from here. Otherwise it is taken from GENSETDESK_PASSWORD, or asked for.</source>
        <translation>从该文件读取密码。否则取自 GENSETDESK_PASSWORD，或提示输入。</translation>
    </message>
    <message>
        <source>A password is needed. Give --%1, or set %2.</source>
        <translation>需要密码。请指定 --%1，或设置 %2。</translation>
    </message>
    <message>
        <source>Repeat the password</source>
        <translation>再次输入密码</translation>
    </message>
    <message>
        <source>The two passwords differ.</source>
        <translation>两次输入的密码不一致。</translation>
    </message>
    <message>
        <source>This site has accounts. Log in with --user NAME.</source>
        <translation>该站点设有账户。请用 --user NAME 登录。</translation>
    </message>
    <message>
        <source>--user needs a site that has accounts.</source>
        <translation>--user 只能用于设有账户的站点。</translation>
    </message>
    <message>
        <source>Password</source>
        <translation>密码</translation>
    </message>
    <message>
        <source>Read every point once.</source>
        <translation>将每个测点读取一次。</translation>
    </message>
    <message>
        <source>Keep polling, and print a genset whenever it changes.</source>
        <translation>持续轮询，机组有变化时输出。</translation>
    </message>
    <message>
        <source>Send one command to one genset.</source>
        <translation>向一台机组发送一条命令。</translation>
    </message>
    <message>
        <source>Poll a site and record its history, with no window.</source>
        <translation>不开窗口，轮询站点并记录历史。</translation>
    </message>
    <message>
        <source>Keep a site monitored when nobody is logged in.</source>
        <translation>在无人登录时继续监视站点。</translation>
    </message>
    <message>
        <source>List the running station&apos;s alarms.</source>
        <translation>列出正在运行的监控站的报警。</translation>
    </message>
    <message>
        <source>Acknowledge the running station&apos;s alarms.</source>
        <translation>确认正在运行的监控站的报警。</translation>
    </message>
    <message>
        <source>Write a site&apos;s history as CSV.</source>
        <translation>将站点的历史记录导出为 CSV。</translation>
    </message>
    <message>
        <source>List, place or remove maintenance tags.</source>
        <translation>列出、悬挂或摘除检修牌。</translation>
    </message>
    <message>
        <source>List, add to or export the service journal.</source>
        <translation>列出、添加或导出保养记录。</translation>
    </message>
    <message>
        <source>List the recipients of messages, or send them a test.</source>
        <translation>列出消息接收方，或向其发送测试消息。</translation>
    </message>
    <message>
        <source>List, add, change or remove accounts.</source>
        <translation>列出、添加、修改或删除账户。</translation>
    </message>
    <message>
        <source>Look for controllers on a link.</source>
        <translation>在链路上查找控制器。</translation>
    </message>
    <message>
        <source>Check the line to a controller, and say what is wrong.</source>
        <translation>检查到控制器的线路，并指出问题所在。</translation>
    </message>
    <message>
        <source>Show a link&apos;s traffic, and save it as a capture.</source>
        <translation>显示链路上的报文，并保存为抓包文件。</translation>
    </message>
    <message>
        <source>Play a capture back, and print the gensets in it.</source>
        <translation>回放抓包文件，并输出其中的机组数据。</translation>
    </message>
    <message>
        <source>Read any range of registers or coils raw.</source>
        <translation>读取任意范围寄存器或线圈的原始值。</translation>
    </message>
    <message>
        <source>Write one register, on a model that allows it.</source>
        <translation>写入一个寄存器（仅限支持的型号）。</translation>
    </message>
    <message>
        <source>Find the options that match the controller&apos;s display.</source>
        <translation>找出与控制器显示屏一致的选项。</translation>
    </message>
    <message>
        <source>Check a user profile, or list the models.</source>
        <translation>检查用户型号文件，或列出所有型号。</translation>
    </message>
    <message>
        <source>Write a commissioning record as PDF.</source>
        <translation>生成 PDF 调试记录。</translation>
    </message>
    <message>
        <source>Write a support bundle.</source>
        <translation>生成技术支持包。</translation>
    </message>
    <message>
        <source>Serve simulated controllers for other tools.</source>
        <translation>为其他工具提供模拟控制器。</translation>
    </message>
    <message>
        <source>Usage: gensetctl SUBCOMMAND [options]
Monitors and controls generator sets with SmartGen controllers.

%1

Each takes --help, --version and --lang en|zh.
Exit status: 0 done, 1 other failure, 2 bad usage or file, 3 link failure or no answer,
4 command refused, 5 command sent but not confirmed.</source>
        <translation>用法：gensetctl 子命令 [选项]
监控使用众智（SmartGen）控制器的发电机组。

%1

每个子命令都支持 --help、--version 和 --lang en|zh。
退出状态：0 完成，1 其他失败，2 用法或文件错误，3 链路故障或无应答，
4 命令被拒绝，5 命令已发送但未见生效。</translation>
    </message>
    <message>
        <source>There is no account &quot;%1&quot;.</source>
        <translation>没有账户“%1”。</translation>
    </message>
    <message>
        <source>New password</source>
        <translation>新密码</translation>
    </message>
    <message>
        <source>The account to add or change. Without it, list them.</source>
        <translation>要添加或修改的账户。省略时列出所有账户。</translation>
    </message>
    <message>
        <source>One of: %1.</source>
        <translation>可选值：%1。</translation>
    </message>
    <message>
        <source>Read the account&apos;s password from here. Otherwise it is taken from GENSETDESK_NEW_PASSWORD, or asked for.</source>
        <translation>从该文件读取账户的密码。否则取自 GENSETDESK_NEW_PASSWORD，或提示输入。</translation>
    </message>
    <message>
        <source>Remove the account.</source>
        <translation>删除该账户。</translation>
    </message>
    <message>
        <source>Name the account.</source>
        <translation>请给出账户名。</translation>
    </message>
    <message>
        <source>No accounts: everybody may do everything.</source>
        <translation>未设账户：任何人都可执行所有操作。</translation>
    </message>
    <message>
        <source>No station is running %1. Open it in the window, or start gensetctl serve.</source>
        <translation>没有监控站在运行 %1。请在窗口中打开它，或启动 gensetctl serve。</translation>
    </message>
    <message>
        <source>%1 (unverified)</source>
        <translation>%1（现状不明）</translation>
    </message>
    <message>
        <source>Only this genset of the site.</source>
        <translation>仅使用站点中的这台机组。</translation>
    </message>
    <message>
        <source>Print one line of JSON for each alarm.</source>
        <translation>每条报警输出一行 JSON。</translation>
    </message>
    <message>
        <source>Alarms unknown</source>
        <translation>报警状态未知</translation>
    </message>
    <message>
        <source>No alarms</source>
        <translation>无报警</translation>
    </message>
    <message>
        <source>The alarm&apos;s id. Without it, all that are chosen.</source>
        <translation>报警的 ID。省略时为所选的全部报警。</translation>
    </message>
    <message>
        <source>Every genset&apos;s alarms, and the station&apos;s own.</source>
        <translation>所有机组的报警，以及监控站自身的报警。</translation>
    </message>
    <message>
        <source>Give either --all or --genset ID.</source>
        <translation>请给出 --all 或 --genset ID 之一。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not in the list. gensetctl alarms shows the ids.</source>
        <translation>“%1”不在列表中。gensetctl alarms 可显示各报警的 ID。</translation>
    </message>
    <message>
        <source>There is nothing to acknowledge.</source>
        <translation>没有需要确认的报警。</translation>
    </message>
    <message>
        <source>Phase A current on the controller&apos;s display.</source>
        <translation>控制器显示屏上的 A 相电流。</translation>
    </message>
    <message>
        <source>Active power on the controller&apos;s display.</source>
        <translation>控制器显示屏上的有功功率。</translation>
    </message>
    <message>
        <source>Running hours on the controller&apos;s display.</source>
        <translation>控制器显示屏上的累计运行小时。</translation>
    </message>
    <message>
        <source>Save the options that match in the site file.</source>
        <translation>将匹配的选项保存到站点文件。</translation>
    </message>
    <message>
        <source>Print one line of JSON for each figure.</source>
        <translation>每个数值输出一行 JSON。</translation>
    </message>
    <message>
        <source>Nothing was sent. %1</source>
        <translation>未发送。%1</translation>
    </message>
    <message>
        <source>The question was open for more than a minute. Nothing was sent.</source>
        <translation>确认提问已超过一分钟。未发送任何命令。</translation>
    </message>
    <message>
        <source>Send &quot;%1&quot; to %2 (%3 on %4)?</source>
        <translation>向 %2（%3，位于 %4）发送“%1”？</translation>
    </message>
    <message>
        <source>If the engine is already cooling, Stop may cut that short.</source>
        <translation>如果发动机正在散热，再次停机可能会提前结束散热。</translation>
    </message>
    <message>
        <source>Nothing was sent. Add --yes to send a command without a terminal.</source>
        <translation>未发送。没有终端时请加 --yes 发送命令。</translation>
    </message>
    <message>
        <source>Cancelled. Nothing was sent.</source>
        <translation>已取消，未发送。</translation>
    </message>
    <message>
        <source>Do not ask. Needed when there is no terminal.</source>
        <translation>不询问。没有终端时必须使用。</translation>
    </message>
    <message>
        <source>Print the outcome as JSON.</source>
        <translation>以 JSON 输出结果。</translation>
    </message>
    <message>
        <source>Send even outside Manual mode or under remote lock.</source>
        <translation>即使不在手动模式或处于远程锁机也发送。</translation>
    </message>
    <message>
        <source>How long to watch for the effect. The default is 5.</source>
        <translation>等待命令生效的时间，默认 5 秒。</translation>
    </message>
    <message>
        <source>%1: monitoring only</source>
        <translation>%1：仅监视</translation>
    </message>
    <message>
        <source>%1 has no command &quot;%2&quot;. Use one of: %3.</source>
        <translation>%1 没有命令“%2”。可选值：%3。</translation>
    </message>
    <message>
        <source>Its address, in decimal or after 0x.</source>
        <translation>寄存器地址，十进制或以 0x 开头。</translation>
    </message>
    <message>
        <source>From 0 to 65535, in decimal or after 0x.</source>
        <translation>0 至 65535，十进制或以 0x 开头。</translation>
    </message>
    <message>
        <source>Write register %1 = %2</source>
        <translation>写寄存器 %1 = %2</translation>
    </message>
    <message>
        <source>Print one line of JSON for each genset.</source>
        <translation>每台机组输出一行 JSON。</translation>
    </message>
    <message>
        <source>An ISO date or time. Without an offset it is local time.</source>
        <translation>ISO 格式的日期或时间。不带时区偏移时为本地时间。</translation>
    </message>
    <message>
        <source>The CSV file to write.</source>
        <translation>要写入的 CSV 文件。</translation>
    </message>
    <message>
        <source>The start has to be before the end.</source>
        <translation>开始时间必须早于结束时间。</translation>
    </message>
    <message>
        <source>Give the CSV file with --out FILE.</source>
        <translation>请用 --out FILE 指定 CSV 文件。</translation>
    </message>
    <message>
        <source>Rows written to %1: %2</source>
        <translation>已向 %1 写入 %2 行</translation>
    </message>
    <message>
        <source>Give either --correct or --withdraw.</source>
        <translation>--correct 和 --withdraw 只能给出一个。</translation>
    </message>
    <message>
        <source>The journal has no entry %1.</source>
        <translation>保养记录中没有第 %1 条。</translation>
    </message>
    <message>
        <source>Give the genset with --genset ID.</source>
        <translation>请用 --genset ID 指定机组。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is recorded, but starts no service interval anew. Those are: %2</source>
        <translation>“%1”已记录，但不会重新开始任何保养周期。保养项目有：%2</translation>
    </message>
    <message>
        <source>No service has been recorded. Record one with --genset ID --work KIND.</source>
        <translation>还没有保养记录。可用 --genset ID --work KIND 添加。</translation>
    </message>
    <message>
        <source>Record a service of this kind.</source>
        <translation>记录一次此类保养。</translation>
    </message>
    <message>
        <source>When it was done. The default is today.</source>
        <translation>保养日期。默认为今天。</translation>
    </message>
    <message>
        <source>The running hours then. For today they are filled in.</source>
        <translation>当时的运行小时数。若为今天则自动填入。</translation>
    </message>
    <message>
        <source>What else is worth keeping.</source>
        <translation>其他值得记录的内容。</translation>
    </message>
    <message>
        <source>Replace this entry with one that differs as given.</source>
        <translation>按给出的改动更正此条记录。</translation>
    </message>
    <message>
        <source>Say that this entry was made in error.</source>
        <translation>声明此条记录有误。</translation>
    </message>
    <message>
        <source>Print one line of JSON for each entry.</source>
        <translation>每条记录输出一行 JSON。</translation>
    </message>
    <message>
        <source>The capture was cut short: %1. What there is of it is in %2.</source>
        <translation>抓包被中断：%1。已抓到的部分在 %2 中。</translation>
    </message>
    <message>
        <source>Send nothing, and show what another master does.</source>
        <translation>不发送任何数据，只显示其他主站的通信。</translation>
    </message>
    <message>
        <source>Show only frames with these words or bytes, or an address such as #2.</source>
        <translation>只显示含这些文字或字节的报文，也可写地址，如 #2。</translation>
    </message>
    <message>
        <source>Show only what went wrong.</source>
        <translation>只显示异常报文。</translation>
    </message>
    <message>
        <source>Save every frame as a capture.</source>
        <translation>将所有报文保存为抓包文件。</translation>
    </message>
    <message>
        <source>Stop after this long.</source>
        <translation>运行此时长后停止。</translation>
    </message>
    <message>
        <source>Print one line of JSON for each frame.</source>
        <translation>每帧输出一行 JSON。</translation>
    </message>
    <message>
        <source>The link was closed.</source>
        <translation>链路已关闭。</translation>
    </message>
    <message>
        <source>%1 has no recipients. Add them under &quot;notify&quot;, or in the window.</source>
        <translation>%1 没有接收方。请在 &quot;notify&quot; 下或在窗口中添加。</translation>
    </message>
    <message>
        <source>The recipient. Without it, all of them.</source>
        <translation>接收方。不指定则为全部。</translation>
    </message>
    <message>
        <source>Send a test message, and report what the service said.</source>
        <translation>发送测试消息，并报告服务的答复。</translation>
    </message>
    <message>
        <source>Print one line of JSON for each recipient.</source>
        <translation>每个接收方输出一行 JSON。</translation>
    </message>
    <message>
        <source>%1 is a status, and raises no alarm. An alarm has a &quot;class&quot;, or an id that begins with one: %2.</source>
        <translation>%1 是状态量，不会报警。报警须有 &quot;class&quot;，或其 id 以类别开头：%2。</translation>
    </message>
    <message>
        <source>%1 and %2 both read %3. Check their addresses.</source>
        <translation>%1 和 %2 都读取 %3。请核对地址。</translation>
    </message>
    <message>
        <source>%1 is not a bit, so any value but 0 counts as that mode.</source>
        <translation>%1 不是一个位，因此只要不为 0 就视为该模式。</translation>
    </message>
    <message>
        <source>The profile to check, or a built-in model. Without it, list the models.</source>
        <translation>要检查的型号文件，或内置型号。不指定则列出所有型号。</translation>
    </message>
    <message>
        <source>Print its points as a page of Markdown.</source>
        <translation>以 Markdown 页面输出其测点。</translation>
    </message>
    <message>
        <source>Built in</source>
        <translation>内置</translation>
    </message>
    <message>
        <source>User profiles are looked for in: %1</source>
        <translation>用户型号文件的查找位置：%1</translation>
    </message>
    <message>
        <source>%1 is valid. Points: %2. Requests in a round: %3. Commands: %4.</source>
        <translation>%1 有效。测点：%2。每轮请求数：%3。命令：%4。</translation>
    </message>
    <message>
        <source>none</source>
        <translation>无</translation>
    </message>
    <message>
        <source>Fuel for %1</source>
        <translation>燃油可用 %1</translation>
    </message>
    <message>
        <source>The replies hold nothing that can be true. The controller may be restarting, or a gateway may be answering in its place.</source>
        <translation>应答的内容不可能是真实的。控制器可能正在重启，也可能是网关在代它应答。</translation>
    </message>
    <message>
        <source>Some requests failed, so some values are missing. Check the line and the model.</source>
        <translation>部分请求失败，缺少部分数值。请检查线路和型号。</translation>
    </message>
    <message>
        <source>The controller refuses every read. Check the model.</source>
        <translation>控制器拒绝所有读取。请检查型号。</translation>
    </message>
    <message>
        <source>The station describes no genset &quot;%1&quot;.</source>
        <translation>该站点没有机组“%1”。</translation>
    </message>
    <message>
        <source>Give the file to write with --out FILE.</source>
        <translation>请用 --out FILE 指定要写入的文件。</translation>
    </message>
    <message>
        <source>its folder is missing or not writable</source>
        <translation>所在文件夹不存在或不可写</translation>
    </message>
    <message>
        <source>Writing a PDF needs gensetdesk beside gensetctl.</source>
        <translation>生成 PDF 需要 gensetdesk 与 gensetctl 位于同一文件夹。</translation>
    </message>
    <message>
        <source>The PDF file to write.</source>
        <translation>要写入的 PDF 文件。</translation>
    </message>
    <message>
        <source>Watch the inputs and outputs this long. Otherwise it is until Ctrl+C.</source>
        <translation>观察输入输出的时长。省略时直到按下 Ctrl+C。</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1：%2</translation>
    </message>
    <message>
        <source>Seen to change</source>
        <translation>已见变位</translation>
    </message>
    <message>
        <source>Work each input and output now. Ctrl+C writes the record.</source>
        <translation>请逐一动作各输入输出。按 Ctrl+C 生成记录。</translation>
    </message>
    <message>
        <source>The JSON file to write.</source>
        <translation>要写入的 JSON 文件。</translation>
    </message>
    <message>
        <source>Gather traffic this long. The default is 5.</source>
        <translation>采集报文的时长，默认为 5。</translation>
    </message>
    <message>
        <source>Gathering traffic</source>
        <translation>正在采集报文</translation>
    </message>
    <message>
        <source>Give only one of --coils, --discrete-inputs and --input-registers.</source>
        <translation>--coils、--discrete-inputs 和 --input-registers 只能给出一个。</translation>
    </message>
    <message>
        <source>Read coils, not registers.</source>
        <translation>读取线圈而非寄存器。</translation>
    </message>
    <message>
        <source>Read discrete inputs, with function 02.</source>
        <translation>用功能码 02 读取离散输入。</translation>
    </message>
    <message>
        <source>Read input registers, with function 04.</source>
        <translation>用功能码 04 读取输入寄存器。</translation>
    </message>
    <message>
        <source>The first address, or request code on CAN. The default is 0.</source>
        <translation>起始地址，CAN 上为请求码。默认为 0。</translation>
    </message>
    <message>
        <source>How many. The default is 50.</source>
        <translation>数量，默认为 50。</translation>
    </message>
    <message>
        <source>Read again and again, and print what changes.</source>
        <translation>反复读取，并输出有变化的值。</translation>
    </message>
    <message>
        <source>Print one line of JSON for each address.</source>
        <translation>每个地址输出一行 JSON。</translation>
    </message>
    <message>
        <source>Which model is on the label of address %1? One of: %2</source>
        <translation>地址 %1 的控制器铭牌上是哪个型号？可选：%2</translation>
    </message>
    <message>
        <source>Give it with --as MODEL.</source>
        <translation>请用 --as MODEL 指定。</translation>
    </message>
    <message>
        <source>Such as 1-32, the default, or 1,5,10-12.</source>
        <translation>例如 1-32（默认）或 1,5,10-12。</translation>
    </message>
    <message>
        <source>Try every baud rate from 2400 to 115200.</source>
        <translation>尝试 2400 至 115200 的所有波特率。</translation>
    </message>
    <message>
        <source>Try every parity.</source>
        <translation>尝试所有校验方式。</translation>
    </message>
    <message>
        <source>Try one and two stop bits.</source>
        <translation>尝试 1 位和 2 位停止位。</translation>
    </message>
    <message>
        <source>Add what is found to the site.</source>
        <translation>将找到的控制器加入站点。</translation>
    </message>
    <message>
        <source>The model of every controller found of its family.</source>
        <translation>所找到的同系列控制器的型号。</translation>
    </message>
    <message>
        <source>Print one line of JSON for each controller.</source>
        <translation>每个控制器输出一行 JSON。</translation>
    </message>
    <message>
        <source>Address %1, %2</source>
        <translation>地址 %1，%2</translation>
    </message>
    <message>
        <source>Unknown</source>
        <translation>未知</translation>
    </message>
    <message>
        <source>Address %1 was not added, since its model is not known.</source>
        <translation>地址 %1 的型号未知，因此未加入。</translation>
    </message>
    <message>
        <source>Print each event as one line of JSON.</source>
        <translation>每个事件输出一行 JSON。</translation>
    </message>
    <message>
        <source>Take no command or edit from any desk.</source>
        <translation>不接受任何操作台的命令或修改。</translation>
    </message>
    <message>
        <source>%1: the site has no gensets.</source>
        <translation>%1：站点中没有机组。</translation>
    </message>
    <message>
        <source>Events that were printed but are missing from the history: %1</source>
        <translation>已输出但未写入历史记录的事件：%1</translation>
    </message>
    <message>
        <source>The window did not close the site.</source>
        <translation>窗口未关闭该站点。</translation>
    </message>
    <message>
        <source>The service did not start.</source>
        <translation>服务未能启动。</translation>
    </message>
    <message>
        <source>The site is now %1.</source>
        <translation>站点现位于 %1。</translation>
    </message>
    <message>
        <source>The old site file is kept as %1.</source>
        <translation>原站点文件已保留为 %1。</translation>
    </message>
    <message>
        <source>Give the site with --site FILE.</source>
        <translation>请用 --site FILE 指定站点。</translation>
    </message>
    <message>
        <source>The service is monitoring %1, and starts with the computer.</source>
        <translation>服务正在监视 %1，并将随计算机启动。</translation>
    </message>
    <message>
        <source>The site to move to the service. The default is the one it has.</source>
        <translation>要移交给服务的站点。默认为服务现有的站点。</translation>
    </message>
    <message>
        <source>The user of this computer who may work the site. The default is you.</source>
        <translation>可以操作该站点的本机用户。默认为您本人。</translation>
    </message>
    <message>
        <source>Stop the service for good. Its site and history stay.</source>
        <translation>停用服务。其站点和历史记录会保留。</translation>
    </message>
    <message>
        <source>Used by the window, which closes the site.</source>
        <translation>供窗口使用，由窗口关闭站点。</translation>
    </message>
    <message>
        <source>--off cannot be used with --site or --user.</source>
        <translation>--off 不能与 --site 或 --user 同时使用。</translation>
    </message>
    <message>
        <source>The service is off, and no longer monitors %1.</source>
        <translation>服务已停用，不再监视 %1。</translation>
    </message>
    <message>
        <source>How the gensets begin: manual (the default), auto, running or mains-failure.</source>
        <translation>机组的初始状态：manual（默认）、auto、running 或 mains-failure。</translation>
    </message>
    <message>
        <source>Raise this alarm. May be repeated.</source>
        <translation>触发此报警。可重复使用。</translation>
    </message>
    <message>
        <source>Spoil every reply, or every Nth. One of: %1.</source>
        <translation>破坏每个应答，或每 N 个破坏一个。可选值：%1。</translation>
    </message>
    <message>
        <source>Run the machines this many times as fast.</source>
        <translation>以此倍速运行模拟机组。</translation>
    </message>
    <message>
        <source>Place a tag, with this note.</source>
        <translation>挂检修牌，并附上此备注。</translation>
    </message>
    <message>
        <source>Remove the tag.</source>
        <translation>摘除检修牌。</translation>
    </message>
    <message>
        <source>Give --genset, and either --note or --remove.</source>
        <translation>请指定 --genset，以及 --note 或 --remove 之一。</translation>
    </message>
    <message>
        <source>No tag</source>
        <translation>未挂牌</translation>
    </message>
    <message>
        <source>REPLAY</source>
        <translation>回放</translation>
    </message>
    <message>
        <source>Print a whole snapshot, as one line of JSON.</source>
        <translation>以一行 JSON 输出完整快照。</translation>
    </message>
    <message>
        <source>%1 was removed from the site.</source>
        <translation>%1 已从站点中移除。</translation>
    </message>
    <message>
        <source>No genset answered.</source>
        <translation>没有机组应答。</translation>
    </message>
    <message>
        <source>The capture.</source>
        <translation>抓包文件。</translation>
    </message>
    <message>
        <source>Play it this many times as fast.</source>
        <translation>按此倍速回放。</translation>
    </message>
    <message>
        <source>--%1 cannot be used with --site, which already says it.</source>
        <translation>--%1 不能与 --site 同用，站点文件中已有此设置。</translation>
    </message>
    <message>
        <source>Give exactly one of --port, --tcp, --rtu-tcp and --can.</source>
        <translation>请在 --port、--tcp、--rtu-tcp 和 --can 中指定且只指定一个。</translation>
    </message>
    <message>
        <source>command line</source>
        <translation>命令行</translation>
    </message>
    <message>
        <source>--genset needs --site.</source>
        <translation>--genset 需要与 --site 同用。</translation>
    </message>
    <message>
        <source>Choose gensets with --site FILE, or with --model and a place. Models: %1.</source>
        <translation>请用 --site FILE，或用 --model 加连接位置来选择机组。型号：%1。</translation>
    </message>
    <message>
        <source>Serial port, such as /dev/ttyUSB0 or COM3.</source>
        <translation>串口，例如 /dev/ttyUSB0 或 COM3。</translation>
    </message>
    <message>
        <source>Baud rate. The default follows the model.</source>
        <translation>波特率。默认值取决于型号。</translation>
    </message>
    <message>
        <source>Parity. The default is none.</source>
        <translation>校验位，默认为 none。</translation>
    </message>
    <message>
        <source>Stop bits. The default follows the model.</source>
        <translation>停止位。默认值取决于型号。</translation>
    </message>
    <message>
        <source>Modbus TCP gateway.</source>
        <translation>Modbus TCP 网关。</translation>
    </message>
    <message>
        <source>Serial device server that passes RTU frames as they are.</source>
        <translation>透传 RTU 报文的串口服务器。</translation>
    </message>
    <message>
        <source>CAN adapter, such as socketcan:can0 or slcan:COM7.</source>
        <translation>CAN 适配器，例如 socketcan:can0 或 slcan:COM7。</translation>
    </message>
    <message>
        <source>How long a controller may take to answer, on top of the time on the wire.</source>
        <translation>除线路传输时间外，允许控制器应答的时间。</translation>
    </message>
    <message>
        <source>Extra silence before each request.</source>
        <translation>每次请求前额外的静默时间。</translation>
    </message>
    <message>
        <source>The shortest time between two polls of the same values.</source>
        <translation>同一组数值两次轮询之间的最短时间。</translation>
    </message>
    <message>
        <source>Site file.</source>
        <translation>站点文件。</translation>
    </message>
    <message>
        <source>Modbus address. The default is 1.</source>
        <translation>Modbus 地址，默认为 1。</translation>
    </message>
    <message>
        <source>An option of the model, such as revision=1.5. May be repeated.</source>
        <translation>型号的选项，例如 revision=1.5。可重复使用。</translation>
    </message>
    <message>
        <source>This works on one genset. Choose it with --genset.</source>
        <translation>此操作只针对一台机组，请用 --genset 指定。</translation>
    </message>
    <message>
        <source>Which link of the site, if it has several.</source>
        <translation>站点有多条链路时，指定其中一条。</translation>
    </message>
    <message>
        <source>This needs an administrator&apos;s rights. Open the console with &quot;Run as administrator&quot;.</source>
        <translation>此操作需要管理员权限。请用“以管理员身份运行”打开命令行。</translation>
    </message>
    <message>
        <source>The reason is in %1.</source>
        <translation>原因见 %1。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; failed. %2</source>
        <translation>“%1”执行失败。%2</translation>
    </message>
    <message>
        <source>This computer has no user &quot;%1&quot;.</source>
        <translation>本机没有用户“%1”。</translation>
    </message>
    <message>
        <source>This needs an administrator&apos;s rights. Run it with sudo.</source>
        <translation>此操作需要管理员权限。请用 sudo 运行。</translation>
    </message>
    <message>
        <source>systemd does not know %1. Install Genset Desk from its .deb.</source>
        <translation>systemd 中没有 %1。请用 .deb 包安装 Genset Desk。</translation>
    </message>
    <message>
        <source>%1 has to log in again before opening the service&apos;s site.</source>
        <translation>%1 需要重新登录后才能打开服务的站点。</translation>
    </message>
    <message>
        <source>&quot;sudo journalctl -u gensetdesk&quot; shows the reason.</source>
        <translation>运行“sudo journalctl -u gensetdesk”可查看原因。</translation>
    </message>
    <message>
        <source>%1 cannot be copied: %2.</source>
        <translation>无法复制 %1：%2。</translation>
    </message>
    <message>
        <source>%1 cannot be renamed to %2: %3.</source>
        <translation>无法将 %1 重命名为 %2：%3。</translation>
    </message>
    <message>
        <source>%1 is in the way, and is never overwritten. Move it elsewhere.</source>
        <translation>%1 已存在，且不会被覆盖。请将它移到别处。</translation>
    </message>
    <message>
        <source>History not recorded</source>
        <translation>历史记录中断</translation>
    </message>
    <message>
        <source>%1: this is not a line of a capture.</source>
        <translation>%1：这一行不是抓包记录。</translation>
    </message>
    <message>
        <source>%1 holds no frames of a known genset.</source>
        <translation>%1 中没有已知机组的报文。</translation>
    </message>
    <message>
        <source>%1 is larger than 64 MB. Keep its first line, and cut it down to the part that matters.</source>
        <translation>%1 大于 64 MB。请保留第一行，并截取需要的部分。</translation>
    </message>
    <message>
        <source>Model</source>
        <translation>型号</translation>
    </message>
    <message>
        <source>Id</source>
        <translation>标识</translation>
    </message>
    <message>
        <source>Address</source>
        <translation>地址</translation>
    </message>
    <message>
        <source>Rated power (kW)</source>
        <translation>额定功率（kW）</translation>
    </message>
    <message>
        <source>Rated voltage (V)</source>
        <translation>额定电压（V）</translation>
    </message>
    <message>
        <source>Rated frequency (Hz)</source>
        <translation>额定频率（Hz）</translation>
    </message>
    <message>
        <source>Rated speed (rpm)</source>
        <translation>额定转速（rpm）</translation>
    </message>
    <message>
        <source>Battery (V)</source>
        <translation>电池（V）</translation>
    </message>
    <message>
        <source>Not set</source>
        <translation>未设置</translation>
    </message>
    <message>
        <source>Time allowed for a transfer</source>
        <translation>允许的切换时间</translation>
    </message>
    <message>
        <source>Tank size</source>
        <translation>油箱容量</translation>
    </message>
    <message>
        <source>Standby duty</source>
        <translation>备用机组</translation>
    </message>
    <message>
        <source>Raise an alarm when it is not in Auto</source>
        <translation>不在自动模式时报警</translation>
    </message>
    <message>
        <source>Limit</source>
        <translation>限值</translation>
    </message>
    <message>
        <source>Commissioning record</source>
        <translation>调试记录</translation>
    </message>
    <message>
        <source>Settings</source>
        <translation>设置</translation>
    </message>
    <message>
        <source>Link</source>
        <translation>链路</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>名称</translation>
    </message>
    <message>
        <source>Alarms</source>
        <translation>报警</translation>
    </message>
    <message>
        <source>Inputs and outputs</source>
        <translation>输入输出</translation>
    </message>
    <message>
        <source>This controller does not report it.</source>
        <translation>此控制器不提供该数据。</translation>
    </message>
    <message>
        <source>Commissioned by</source>
        <translation>调试人</translation>
    </message>
    <message>
        <source>Accepted by</source>
        <translation>验收人</translation>
    </message>
    <message>
        <source>The controller&apos;s map is that of the %1 family, not of the %2. Check its label and the address: with the wrong model, readings and commands are wrong.</source>
        <translation>该控制器的地址表属于 %1 系列，而不是 %2。请核对铭牌和地址：型号选错，读数和命令都会出错。</translation>
    </message>
    <message>
        <source>Comparing the map with the model&apos;s</source>
        <translation>正在核对地址表与型号</translation>
    </message>
    <message>
        <source>Something answers here, but refuses what an %1 has. Check its label and the address.</source>
        <translation>该地址有设备应答，但拒绝读取 %1 应有的数据。请核对铭牌和地址。</translation>
    </message>
    <message>
        <source>This controller measures a mains, as an %1 does and an %2 does not. Check its label: with the wrong model, a blackout raises no alarm and a command may work the wrong breaker.</source>
        <translation>该控制器测到了市电，%1 有此功能，而 %2 没有。请核对铭牌：型号错误时，停电不会报警，命令也可能操作错误的开关。</translation>
    </message>
    <message>
        <source>The line is in order</source>
        <translation>线路正常</translation>
    </message>
    <message>
        <source>Port missing</source>
        <translation>端口不存在</translation>
    </message>
    <message>
        <source>Port busy</source>
        <translation>端口被占用</translation>
    </message>
    <message>
        <source>Port not permitted</source>
        <translation>无权使用端口</translation>
    </message>
    <message>
        <source>No answer</source>
        <translation>无应答</translation>
    </message>
    <message>
        <source>Echo</source>
        <translation>回显</translation>
    </message>
    <message>
        <source>Stray bytes</source>
        <translation>杂散字节</translation>
    </message>
    <message>
        <source>Garbled replies</source>
        <translation>应答乱码</translation>
    </message>
    <message>
        <source>Another master</source>
        <translation>其他主站</translation>
    </message>
    <message>
        <source>Slow replies</source>
        <translation>应答过慢</translation>
    </message>
    <message>
        <source>Wrong model</source>
        <translation>型号不符</translation>
    </message>
    <message>
        <source>Wrong serial settings</source>
        <translation>串口参数不符</translation>
    </message>
    <message>
        <source>Wrong link type</source>
        <translation>链路类型不符</translation>
    </message>
    <message>
        <source>Wrong transaction numbers</source>
        <translation>事务编号不符</translation>
    </message>
    <message>
        <source>Another client</source>
        <translation>被其他客户端占用</translation>
    </message>
    <message>
        <source>A pause is needed</source>
        <translation>需要请求间隔</translation>
    </message>
    <message>
        <source>Answers without data</source>
        <translation>有应答但无数据</translation>
    </message>
    <message>
        <source>Blank readings</source>
        <translation>读数为空</translation>
    </message>
    <message>
        <source>Switch to %1</source>
        <translation>改为 %1</translation>
    </message>
    <message>
        <source>Set the timeout to %1 ms</source>
        <translation>将超时设为 %1 ms</translation>
    </message>
    <message>
        <source>Set the gap to %1 ms</source>
        <translation>将请求间隔设为 %1 ms</translation>
    </message>
    <message>
        <source>Source</source>
        <translation>来源</translation>
    </message>
    <message>
        <source>Hex</source>
        <translation>十六进制</translation>
    </message>
    <message>
        <source>Unsigned</source>
        <translation>无符号</translation>
    </message>
    <message>
        <source>Signed</source>
        <translation>有符号</translation>
    </message>
    <message>
        <source>Meaning</source>
        <translation>含义</translation>
    </message>
    <message>
        <source>Refused</source>
        <translation>已拒绝</translation>
    </message>
    <message>
        <source>The range runs past address 65535.</source>
        <translation>范围超出了地址 65535。</translation>
    </message>
    <message>
        <source>Reading</source>
        <translation>正在读取</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>数值</translation>
    </message>
    <message>
        <source>Not yet</source>
        <translation>未变位</translation>
    </message>
    <message>
        <source>Trying other settings</source>
        <translation>正在尝试其他参数</translation>
    </message>
    <message>
        <source>This is a transparent device server: it passes RTU frames on as they are. Set the link&apos;s type to rtu-tcp.</source>
        <translation>这是透传串口服务器，它原样转发 RTU 报文。请将链路类型设为 rtu-tcp。</translation>
    </message>
    <message>
        <source>This gateway converts: it speaks Modbus TCP. Set the link&apos;s type to tcp.</source>
        <translation>此网关做协议转换，使用 Modbus TCP。请将链路类型设为 tcp。</translation>
    </message>
    <message>
        <source>The controller answers at %1, but the link runs at %2. Change one of them. Every controller on a line needs the same settings.</source>
        <translation>控制器在 %1 下应答，而链路设为 %2。请修改其中之一。同一条线上的控制器参数必须相同。</translation>
    </message>
    <message>
        <source>The gateway works, and says that the controller does not answer it. Its own serial settings must be the controller&apos;s.</source>
        <translation>网关工作正常，但报告控制器没有应答。网关的串口参数必须与控制器一致。</translation>
    </message>
    <message>
        <source>The gateway takes the connection but says nothing. Another client may hold its only connection, or its serial settings may not be the controller&apos;s.</source>
        <translation>网关接受了连接，但没有任何回应。可能是其他客户端占用了它唯一的连接，或它的串口参数与控制器不一致。</translation>
    </message>
    <message>
        <source>On an HGM6100, the address is under Module Address in the menu, and the built-in 120 Ω terminator should be on only in the last controller. With the cable off, less than 200 mV between its A and B means a dead port.</source>
        <translation>HGM6100 的地址在菜单的“模块地址”中；内置的 120 Ω 终端电阻只应在最后一台控制器上启用。断开电缆后，若其 A、B 之间的电压低于 200 mV，说明通信口已损坏。</translation>
    </message>
    <message>
        <source>A reply took %1 ms, and the link waits %2 ms. Set its reply timeout to %3 ms, or lower the adapter&apos;s or the gateway&apos;s latency.</source>
        <translation>有一次应答用时 %1 ms，而链路只等待 %2 ms。请把应答超时设为 %3 ms，或降低适配器、网关的延迟。</translation>
    </message>
    <message>
        <source>Polling learns this by itself, and is slow.</source>
        <translation>轮询会自动适应，但速度较慢。</translation>
    </message>
    <message>
        <source>The adapter returns our own request. Polling skips the echo, and never takes it for an acknowledgement. Turn it off if you can.</source>
        <translation>适配器会回显本机发出的请求。轮询会跳过回显，也不会把它当作应答。如有可能请关闭回显。</translation>
    </message>
    <message>
        <source>The gateway&apos;s replies carry other transaction numbers or unit ids than the requests, so they cannot be matched. Update its firmware, or set it to transparent mode and the link&apos;s type to rtu-tcp.</source>
        <translation>网关应答的事务编号或单元号与请求不同，无法对应。请升级其固件，或将其设为透传模式并把链路类型设为 rtu-tcp。</translation>
    </message>
    <message>
        <source>The replies come from address %1. Check the controller&apos;s address, and that no other program uses this line.</source>
        <translation>应答来自地址 %1。请检查控制器的地址，以及是否有其他程序在使用此线路。</translation>
    </message>
    <message>
        <source>%1 of %2 replies were garbled. Check the baud rate and the parity, whether A and B are swapped, and that no two units have this address. Every HGM6100 comes with its 120 Ω terminator on: switch it off in all but the last.</source>
        <translation>%2 个应答中有 %1 个是乱码。请检查波特率和校验位、A 与 B 是否接反，以及是否有两台设备使用此地址。每台 HGM6100 出厂时 120 Ω 终端电阻都是接通的：除最末一台外，请全部断开。</translation>
    </message>
    <message>
        <source>Stray bytes arrive around the replies or on the idle line. Polling skips them, but the line has little margin. Fit bias resistors, ground the shield at the computer&apos;s end only, and keep the cable away from power cables.</source>
        <translation>应答前后或线路空闲时出现杂散字节。轮询会跳过它们，但线路余量很小。请加装偏置电阻，屏蔽层只在计算机一端接地，并使电缆远离动力电缆。</translation>
    </message>
    <message>
        <source>In the gateway, turn off heartbeat and registration packets, and allow no second client.</source>
        <translation>请在网关中关闭心跳包和注册包，并且不要允许第二个客户端。</translation>
    </message>
    <message>
        <source>The controller misses a request that follows its reply at once, and answers after a pause of %1 ms.</source>
        <translation>控制器会漏掉紧跟在其应答之后的请求，间隔 %1 ms 后才能应答。</translation>
    </message>
    <message>
        <source>Polling learns this by itself, at the cost of a request now and then.</source>
        <translation>轮询会自动适应，但偶尔会损失一次请求。</translation>
    </message>
    <message>
        <source>%1 of %2 requests got no answer. Look for a loose wire or a supply that dips. The line needs a terminator at each end and no other, and is at most 1,000 m long at 9600 baud.</source>
        <translation>%2 个请求中有 %1 个没有应答。请检查接线是否松动、电源是否跌落。线路两端各需一个终端电阻，其余位置不接；9600 波特时最长 1000 m。</translation>
    </message>
    <message>
        <source>The controller answers reads of registers, but not of coils, which hold its alarms. Check the model, and that the gateway passes function 01.</source>
        <translation>控制器应答寄存器的读取，但不应答存放报警的开关量的读取。请检查型号，以及网关是否转发功能码 01。</translation>
    </message>
    <message>
        <source>The replies are well formed, but hold nothing that can be true. A gateway may be answering from an empty cache: turn that off. Otherwise check the model and the address.</source>
        <translation>应答格式正确，但内容不可能是真实的。网关可能在用空缓存应答，请关闭其缓存。否则请检查型号和地址。</translation>
    </message>
    <message>
        <source>Reads draw exception %1 and no data. From a gateway that means a garbled reply: check its serial settings and the wiring behind it.</source>
        <translation>读取只得到异常码 %1，没有数据。若来自网关，表示它收到了乱码：请检查其串口参数及其后的接线。</translation>
    </message>
    <message>
        <source>The controller answers some reads, but not all that polling needs. Check the model.</source>
        <translation>控制器只应答部分读取，不能满足轮询的需要。请检查型号。</translation>
    </message>
    <message>
        <source>The controller answers. State: %1.</source>
        <translation>控制器应答正常。状态：%1。</translation>
    </message>
    <message>
        <source>The controller answers.</source>
        <translation>控制器有应答。</translation>
    </message>
    <message>
        <source>Another master is sending requests on this line, which can have only one. Disconnect the PLC, gateway or program that polls it.</source>
        <translation>线路上另有主站在发送请求，而一条线路只能有一个主站。请断开正在轮询的 PLC、网关或程序。</translation>
    </message>
    <message>
        <source>Listening to the line</source>
        <translation>正在侦听线路</translation>
    </message>
    <message>
        <source>Cancelled.</source>
        <translation>已取消。</translation>
    </message>
    <message>
        <source>%1 reads %2 here.</source>
        <translation>%1：本软件读到 %2。</translation>
    </message>
    <message>
        <source>That matches, but the counter base shows only from 10000 on.</source>
        <translation>两者一致，但要到 10000 以上才能分辨累计值进制。</translation>
    </message>
    <message>
        <source>That would match with any ratio. Check again with the set on load.</source>
        <translation>此时任何倍率都能对上，请在机组带载时重新核对。</translation>
    </message>
    <message>
        <source>It matches the display with %1.</source>
        <translation>设置 %1 后与显示屏一致。</translation>
    </message>
    <message>
        <source>That matches the display.</source>
        <translation>与显示屏一致。</translation>
    </message>
    <message>
        <source>No option makes that match. Check the model, the address and what was typed.</source>
        <translation>任何选项都无法对上。请检查型号、地址和输入的数值。</translation>
    </message>
    <message>
        <source>Give at least one figure from the controller&apos;s display.</source>
        <translation>请至少输入一个控制器显示屏上的数值。</translation>
    </message>
    <message>
        <source>%1 has no point &quot;%2&quot;. gensetctl read lists the ids.</source>
        <translation>%1 没有测点“%2”。可用 gensetctl read 列出测点 ID。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not allowed. Give addresses from 1 to 255, such as 1-32 or 1,5,10-12.</source>
        <translation>不允许使用“%1”。地址应在 1 至 255 之间，例如 1-32 或 1,5,10-12。</translation>
    </message>
    <message>
        <source>Other serial settings can only be tried on a serial port.</source>
        <translation>只有串口才能尝试其他串口参数。</translation>
    </message>
    <message>
        <source>Something answered at address %1, but not clearly. Run the line check there.</source>
        <translation>地址 %1 有应答但无法识别，请对该地址做线路检查。</translation>
    </message>
    <message>
        <source>No controller answered. Try other addresses and baud rates, swap A and B, or run the line check.</source>
        <translation>没有控制器应答。请尝试其他地址和波特率、对调 A/B，或做线路检查。</translation>
    </message>
    <message>
        <source>Address %1 answers at %2, but the link runs at %3. Set that controller like the others first.</source>
        <translation>地址 %1 以 %2 应答，而链路使用 %3。请先把该控制器设得与其他控制器一致。</translation>
    </message>
    <message>
        <source>%1 is set to %2, but the documents of the %3 give only: %4.</source>
        <translation>%1设为 %2，但 %3 的文档只列出：%4。</translation>
    </message>
    <message>
        <source>Bit rate</source>
        <translation>位速率</translation>
    </message>
    <message>
        <source>Baud rate</source>
        <translation>波特率</translation>
    </message>
    <message>
        <source>Parity</source>
        <translation>校验位</translation>
    </message>
    <message>
        <source>Stop bits</source>
        <translation>停止位</translation>
    </message>
    <message>
        <source>The timeout is %1 ms, and the controllers&apos; documents ask for more than 200 ms.</source>
        <translation>超时为 %1 ms，而控制器的文档要求大于 200 ms。</translation>
    </message>
    <message>
        <source>There are %1 controllers on this line, and an RS485 line carries at most 32.</source>
        <translation>此线路上有 %1 台控制器，而一条 RS485 线路最多接 32 台。</translation>
    </message>
    <message>
        <source>no such function</source>
        <translation>功能码不支持</translation>
    </message>
    <message>
        <source>no such address</source>
        <translation>地址不存在</translation>
    </message>
    <message>
        <source>value not allowed</source>
        <translation>数值不允许</translation>
    </message>
    <message>
        <source>device failure</source>
        <translation>设备故障</translation>
    </message>
    <message>
        <source>still working</source>
        <translation>正在处理</translation>
    </message>
    <message>
        <source>busy</source>
        <translation>设备忙</translation>
    </message>
    <message>
        <source>Exception %1</source>
        <translation>异常码 %1</translation>
    </message>
    <message>
        <source>Read coils %1</source>
        <translation>读线圈 %1</translation>
    </message>
    <message>
        <source>Read discrete inputs %1</source>
        <translation>读离散输入 %1</translation>
    </message>
    <message>
        <source>Read input registers %1</source>
        <translation>读输入寄存器 %1</translation>
    </message>
    <message>
        <source>Read registers %1</source>
        <translation>读寄存器 %1</translation>
    </message>
    <message>
        <source>Write coil %1 = %2</source>
        <translation>写线圈 %1 = %2</translation>
    </message>
    <message>
        <source>Not a frame: bad checksum, cut short or noise</source>
        <translation>非完整报文：校验错误、被截断或是干扰</translation>
    </message>
    <message>
        <source>Reply</source>
        <translation>应答</translation>
    </message>
    <message>
        <source>The gateway got no answer</source>
        <translation>网关未收到应答</translation>
    </message>
    <message>
        <source>Not the reply to this request: late, doubled or from another unit</source>
        <translation>不是本次请求的应答：迟到、重复或来自其他设备</translation>
    </message>
    <message>
        <source>Bus error</source>
        <translation>总线错误</translation>
    </message>
    <message>
        <source>Read frame %1</source>
        <translation>读数据帧 %1</translation>
    </message>
    <message>
        <source>Other traffic</source>
        <translation>其他报文</translation>
    </message>
    <message>
        <source>It has to begin with &quot;%1&quot;.</source>
        <translation>必须以“%1”开始。</translation>
    </message>
    <message>
        <source>It needs a deadline, and an id above the last one.</source>
        <translation>需要截止时间，以及大于上一条的编号。</translation>
    </message>
    <message>
        <source>A tool may only read.</source>
        <translation>工具只能读取。</translation>
    </message>
    <message>
        <source>It is not a JSON object on one line.</source>
        <translation>它不是单行的 JSON 对象。</translation>
    </message>
    <message>
        <source>The station was lost while it had this command, which it may have sent once. Check the genset.</source>
        <translation>监控站在处理此命令时失联，命令可能已发送一次。请检查机组。</translation>
    </message>
    <message>
        <source>This alarm cannot be shelved.</source>
        <translation>此报警不能搁置。</translation>
    </message>
    <message>
        <source>Messages dropped: %1. The last: %2</source>
        <translation>已丢弃消息：%1 条。最近一条：%2</translation>
    </message>
    <message>
        <source>Two stations publish as %1. Give each its own prefix.</source>
        <translation>有两个站点都以 %1 发布。请为每个站点设置不同的前缀。</translation>
    </message>
    <message>
        <source>The station %1 is offline. It has stopped, or lost the broker.</source>
        <translation>站点 %1 已离线：它已停止运行，或与 MQTT 服务器断开。</translation>
    </message>
    <message>
        <source>Nothing recent has come from the station %1. Check that it is running, the prefix, and the broker&apos;s access list.</source>
        <translation>未收到站点 %1 的最新消息。请检查它是否在运行、前缀以及服务器的访问控制列表。</translation>
    </message>
    <message>
        <source>is not a value with its quality.</source>
        <translation>不是带质量标记的数值。</translation>
    </message>
    <message>
        <source>%1: larger than 1 MB.</source>
        <translation>%1：超过 1 MB。</translation>
    </message>
    <message>
        <source>%1: neither online nor offline.</source>
        <translation>%1：既不是 online 也不是 offline。</translation>
    </message>
    <message>
        <source>%1: not a JSON object.</source>
        <translation>%1：不是 JSON 对象。</translation>
    </message>
    <message>
        <source>is not the one in the topic.</source>
        <translation>与主题中的不一致。</translation>
    </message>
    <message>
        <source>Its own station has it as model %1. Correct the site file.</source>
        <translation>其所属站点上的型号是 %1。请更正站点文件。</translation>
    </message>
    <message>
        <source>Its own station says nothing of it. Check its id there.</source>
        <translation>其所属站点没有它的消息。请核对它在该站点的 ID。</translation>
    </message>
    <message>
        <source>A station has %1 gensets at most.</source>
        <translation>一个站点最多 %1 台机组。</translation>
    </message>
    <message>
        <source>Communication lost</source>
        <translation>通信中断</translation>
    </message>
    <message>
        <source>The controller has no power, or the cable, adapter or gateway has failed. The engine may be running: check it on the spot.</source>
        <translation>控制器失电，或电缆、适配器、网关故障。发动机可能仍在运行，请到现场查看。</translation>
    </message>
    <message>
        <source>Alarms cannot be read</source>
        <translation>无法读取报警</translation>
    </message>
    <message>
        <source>Something answers, but not with this genset&apos;s alarms. It may have shut down: check it on the spot. Then run the line check, and check the model and the gateway.</source>
        <translation>线路上有应答，但读不到该机组的报警。机组可能已报警停机，请到现场查看；然后运行线路检查，并核对型号和网关。</translation>
    </message>
    <message>
        <source>The replies hold nothing that can be true, so none is shown. Check the genset on the spot. The controller may be restarting, or the gateway may be answering in its place.</source>
        <translation>应答的内容不可能是真实值，因此不予显示。请到现场查看机组。控制器可能正在重启，也可能是网关在代替它应答。</translation>
    </message>
    <message>
        <source>Not in Auto</source>
        <translation>非自动</translation>
    </message>
    <message>
        <source>This standby set will not start on a mains failure. Find out why it was left out of Auto, and select Auto mode when it is safe.</source>
        <translation>市电故障时该备用机组不会自动开机。请查明退出自动的原因，确认安全后切换到自动模式。</translation>
    </message>
    <message>
        <source>Mains failed</source>
        <translation>市电故障</translation>
    </message>
    <message>
        <source>The mains is off, or outside the controller&apos;s limits. See that the generator takes the load, and that it has fuel for a long run.</source>
        <translation>市电失电，或超出控制器的限值。请确认发电机组已带载，且燃油足够长时间运行。</translation>
    </message>
    <message>
        <source>Load not supplied</source>
        <translation>负载失电</translation>
    </message>
    <message>
        <source>Neither the mains nor the generator feeds the load. Check the genset&apos;s alarms, that it is in Auto, and both breakers.</source>
        <translation>市电和发电均未向负载供电。请检查机组的报警、是否处于自动模式，以及两路开关。</translation>
    </message>
    <message>
        <source>Unexplained fuel drop</source>
        <translation>燃油异常下降</translation>
    </message>
    <message>
        <source>The level fell while the engine stood still. Look for a leak or theft, and compare the sensor with the tank&apos;s own gauge.</source>
        <translation>发动机停机期间油位下降。请检查是否泄漏或被盗，并将传感器读数与油箱油位计核对。</translation>
    </message>
    <message>
        <source>Service due</source>
        <translation>保养到期</translation>
    </message>
    <message>
        <source>The Readiness page says which. Record the service there once it is done.</source>
        <translation>“就绪情况”页面会指出是哪一项。完成后请在该页面记录保养。</translation>
    </message>
    <message>
        <source>Load test overdue</source>
        <translation>带载试验逾期</translation>
    </message>
    <message>
        <source>No run has held the test load for too long. Arrange a test: this program never starts an engine by itself.</source>
        <translation>已太久没有达到试验负载的运行。请安排试验：本程序绝不会自行起动发动机。</translation>
    </message>
    <message>
        <source>Messages not delivered</source>
        <translation>消息未送达</translation>
    </message>
    <message>
        <source>Somebody on call is not being told of alarms. Tell them another way, mend the cause, and send a test message.</source>
        <translation>有值班人员收不到报警消息。请用其他方式通知，排除原因后再发送测试消息。</translation>
    </message>
    <message>
        <source>The disk is full, or the history file is locked or damaged. Monitoring and commands go on. Free some space, or close the program that holds it.</source>
        <translation>磁盘已满，或历史文件被锁定或已损坏。监视和命令不受影响。请释放磁盘空间，或关闭占用该文件的程序。</translation>
    </message>
    <message>
        <source>Not published</source>
        <translation>发布中断</translation>
    </message>
    <message>
        <source>Other desks cannot see this station&apos;s gensets. Monitoring and commands here go on.</source>
        <translation>其他操作台看不到本站的机组。本站的监视和命令不受影响。</translation>
    </message>
    <message>
        <source>History not forwarded</source>
        <translation>历史记录未转发</translation>
    </message>
    <message>
        <source>It is kept here, and is sent when the central database is back.</source>
        <translation>记录保存在本机，中心数据库恢复后会补发。</translation>
    </message>
    <message>
        <source>Station lost</source>
        <translation>监控站失联</translation>
    </message>
    <message>
        <source>Nothing at this desk is live, and the gensets may not be monitored at all. Check them on the spot. This desk attaches again by itself once the station is back.</source>
        <translation>本操作台的数据均非实时，机组可能完全无人监控。请到现场检查。监控站恢复后，本操作台会自动重新接入。</translation>
    </message>
    <message>
        <source>Horn cannot sound</source>
        <translation>警铃无法发声</translation>
    </message>
    <message>
        <source>New alarms are not heard at the window that runs this site. Watch the screen until the loudspeaker works, then test the horn.</source>
        <translation>运行本站点的窗口听不到新的报警。扬声器恢复之前请注意看屏幕，恢复后请试铃。</translation>
    </message>
    <message>
        <source>Horn cannot sound at this desk</source>
        <translation>本操作台的警铃无法发声</translation>
    </message>
    <message>
        <source>New alarms are not heard at this desk. Watch the screen until the loudspeaker works, then test the horn.</source>
        <translation>本机听不到新的报警。扬声器恢复之前请注意看屏幕，恢复后请试铃。</translation>
    </message>
    <message>
        <source>No desk can attach</source>
        <translation>操作台无法接入</translation>
    </message>
    <message>
        <source>Other windows and the console cannot join this station. Monitoring and commands here go on. Open the site again, or restart the service.</source>
        <translation>其他窗口和命令行无法接入本站。本机的监视和命令不受影响。请重新打开站点，或重启服务。</translation>
    </message>
    <message>
        <source>Computer may sleep</source>
        <translation>计算机可能休眠</translation>
    </message>
    <message>
        <source>The system does not let this program keep it awake, and nothing is monitored while it sleeps. Turn sleep off in the system&apos;s settings.</source>
        <translation>系统不允许本程序阻止休眠，而休眠期间不进行任何监控。请在系统设置中关闭休眠。</translation>
    </message>
    <message>
        <source>Monitoring was interrupted</source>
        <translation>监控曾中断</translation>
    </message>
    <message>
        <source>The computer slept, or the program was held up. Alarms that came and went meanwhile were not seen. Check the controllers&apos; own logs, and turn sleep off.</source>
        <translation>计算机曾休眠，或程序曾被挂起。其间出现又消失的报警未被发现。请查看控制器自身的记录，并关闭休眠。</translation>
    </message>
    <message>
        <source>That station&apos;s gensets cannot be shown until it is heard from.</source>
        <translation>收到该站点的消息之前，无法显示其机组。</translation>
    </message>
    <message>
        <source>This site&apos;s own limit was passed: %1. The controller does not act on it. Check the value&apos;s trend and its sensor.</source>
        <translation>超出本站自设的限值：%1。控制器不会因此动作。请查看该值的趋势并检查传感器。</translation>
    </message>
    <message>
        <source>High</source>
        <translation>高</translation>
    </message>
    <message>
        <source>Low</source>
        <translation>低</translation>
    </message>
    <message>
        <source>The station stopped before the effect was seen. Check the genset.</source>
        <translation>尚未见到效果，监控站就已停止。请检查机组。</translation>
    </message>
    <message>
        <source>The controller&apos;s state shows it.</source>
        <translation>控制器状态显示命令已生效。</translation>
    </message>
    <message>
        <source>It is already so, and nothing was sent. But the last toggle was not confirmed, and may still take effect.</source>
        <translation>已处于该状态，未发送命令。但上一次分合闸命令未见生效，仍可能生效。</translation>
    </message>
    <message>
        <source>It is already so. Nothing was sent.</source>
        <translation>已处于该状态，未发送。</translation>
    </message>
    <message>
        <source>Acknowledged. This model does not report the result.</source>
        <translation>已应答。此型号不反馈执行结果。</translation>
    </message>
    <message>
        <source>Sent once and acknowledged, but no effect was seen. %1</source>
        <translation>已发送一次并收到应答，但未见生效。%1</translation>
    </message>
    <message>
        <source>Sent once, with no acknowledgement. The engine is not running, but nothing shows that the command arrived. %1</source>
        <translation>已发送一次，未收到应答。发动机未在运行，但没有迹象表明命令已送达。%1</translation>
    </message>
    <message>
        <source>Sent once. The answer was exception %1, and no effect was seen. %2</source>
        <translation>已发送一次，应答为异常码 %1，未见效果。%2</translation>
    </message>
    <message>
        <source>Sent once, with no acknowledgement and no effect seen. %1</source>
        <translation>已发送一次，未收到应答，也未见生效。%1</translation>
    </message>
    <message>
        <source>Sent once, and then overtaken by Stop.</source>
        <translation>已发送一次，随后被停机命令取代。</translation>
    </message>
    <message>
        <source>The controller&apos;s remote lock is on. Release it at the controller.</source>
        <translation>控制器处于远程锁机状态。请在控制器上解除。</translation>
    </message>
    <message>
        <source>A shutdown alarm is active. Remove its cause and reset it first.</source>
        <translation>存在停机报警。请先排除原因并复位。</translation>
    </message>
    <message>
        <source>It may still take effect, and a second would undo it. Check the genset.</source>
        <translation>该命令仍可能生效，再发一次会将其抵消。请检查机组。</translation>
    </message>
    <message>
        <source>Check the genset before sending it again.</source>
        <translation>再次发送前请先检查机组。</translation>
    </message>
    <message>
        <source>Confirmed</source>
        <translation>已生效</translation>
    </message>
    <message>
        <source>Accepted</source>
        <translation>已接受</translation>
    </message>
    <message>
        <source>Unchanged</source>
        <translation>无变化</translation>
    </message>
    <message>
        <source>Not confirmed</source>
        <translation>未见生效</translation>
    </message>
    <message>
        <source>Apparent power reads %1 kVA, but volts times amps make %2 kVA. The current or power ratio may be wrong.</source>
        <translation>视在功率读数为 %1 kVA，而电压乘电流得 %2 kVA。电流或功率倍率可能有误。</translation>
    </message>
    <message>
        <source>Power reads %1 kW on a set rated %2 kW. The power ratio or the rating may be wrong.</source>
        <translation>功率读数为 %1 kW，而额定功率只有 %2 kW。功率倍率或额定值可能有误。</translation>
    </message>
    <message>
        <source>Too high, most severe</source>
        <translation>过高，最严重</translation>
    </message>
    <message>
        <source>Too low, most severe</source>
        <translation>过低，最严重</translation>
    </message>
    <message>
        <source>Erratic, intermittent or wrong data</source>
        <translation>数据不稳定、时断时续或有误</translation>
    </message>
    <message>
        <source>Voltage too high, or shorted to supply</source>
        <translation>电压过高，或对电源短路</translation>
    </message>
    <message>
        <source>Voltage too low, or shorted to earth</source>
        <translation>电压过低，或对地短路</translation>
    </message>
    <message>
        <source>Current too low, or open circuit</source>
        <translation>电流过小，或开路</translation>
    </message>
    <message>
        <source>Current too high, or earthed circuit</source>
        <translation>电流过大，或回路接地</translation>
    </message>
    <message>
        <source>Mechanism does not respond, or is out of adjustment</source>
        <translation>机械部分无响应或失调</translation>
    </message>
    <message>
        <source>Abnormal frequency or pulse width</source>
        <translation>频率或脉宽异常</translation>
    </message>
    <message>
        <source>Abnormal update rate</source>
        <translation>更新速率异常</translation>
    </message>
    <message>
        <source>Abnormal rate of change</source>
        <translation>变化率异常</translation>
    </message>
    <message>
        <source>Cause not known</source>
        <translation>原因不明</translation>
    </message>
    <message>
        <source>Faulty electronic unit</source>
        <translation>电子部件损坏</translation>
    </message>
    <message>
        <source>Out of calibration</source>
        <translation>标定失准</translation>
    </message>
    <message>
        <source>See the engine maker&apos;s instructions</source>
        <translation>请查阅发动机厂家的说明</translation>
    </message>
    <message>
        <source>Too high, least severe</source>
        <translation>过高，轻微</translation>
    </message>
    <message>
        <source>Too high, moderately severe</source>
        <translation>过高，较严重</translation>
    </message>
    <message>
        <source>Too low, least severe</source>
        <translation>过低，轻微</translation>
    </message>
    <message>
        <source>Too low, moderately severe</source>
        <translation>过低，较严重</translation>
    </message>
    <message>
        <source>Bad data received from the network</source>
        <translation>从网络收到错误数据</translation>
    </message>
    <message>
        <source>Reading has drifted high</source>
        <translation>读数向高漂移</translation>
    </message>
    <message>
        <source>Reading has drifted low</source>
        <translation>读数向低漂移</translation>
    </message>
    <message>
        <source>The condition is present</source>
        <translation>该状况存在</translation>
    </message>
    <message>
        <source>Unknown (%1)</source>
        <translation>未知（%1）</translation>
    </message>
    <message>
        <source>ECU&apos;s rate</source>
        <translation>ECU 油耗</translation>
    </message>
    <message>
        <source>configured rates</source>
        <translation>设定油耗</translation>
    </message>
    <message>
        <source>measured runs</source>
        <translation>实测运行油耗</translation>
    </message>
    <message>
        <source>rated load</source>
        <translation>额定负载</translation>
    </message>
    <message>
        <source>present load</source>
        <translation>当前负载</translation>
    </message>
    <message>
        <source>at the %1, by the %2</source>
        <translation>按%1，依据%2</translation>
    </message>
    <message>
        <source>Not read yet.</source>
        <translation>尚未读取。</translation>
    </message>
    <message>
        <source>Old value, read %1 s ago.</source>
        <translation>旧数值，读取于 %1 秒前。</translation>
    </message>
    <message>
        <source>The controller has no data for this. The sensor may be open or not fitted.</source>
        <translation>控制器没有此数据。传感器可能开路或未安装。</translation>
    </message>
    <message>
        <source>The counter&apos;s low word is above 9999. Try the option counter_base=65536.</source>
        <translation>累计值的低位大于 9999。请尝试选项 counter_base=65536。</translation>
    </message>
    <message>
        <source>No answer on the CAN bus. Check the power, the wiring, the terminating resistors and the bit rate.</source>
        <translation>CAN 总线无应答。请检查电源、接线、终端电阻和波特率。</translation>
    </message>
    <message>
        <source>No answer from address %1. Check the power, the A/B wiring, the address, the baud rate and the parity.</source>
        <translation>地址 %1 无应答。请检查电源、A/B 接线、地址、波特率和校验位。</translation>
    </message>
    <message>
        <source>Connecting…</source>
        <translation>正在连接…</translation>
    </message>
    <message>
        <source>Offline</source>
        <translation>离线</translation>
    </message>
    <message>
        <source>Shut down</source>
        <translation>报警停机</translation>
    </message>
    <message>
        <source>Failed to stop</source>
        <translation>停机失败</translation>
    </message>
    <message>
        <source>Tripped</source>
        <translation>已跳闸</translation>
    </message>
    <message>
        <source>Transferring</source>
        <translation>正在切换</translation>
    </message>
    <message>
        <source>Starting</source>
        <translation>正在开机</translation>
    </message>
    <message>
        <source>On load</source>
        <translation>带载运行</translation>
    </message>
    <message>
        <source>Running off load</source>
        <translation>空载运行</translation>
    </message>
    <message>
        <source>Engine running</source>
        <translation>运行中</translation>
    </message>
    <message>
        <source>Cooling down</source>
        <translation>散热中</translation>
    </message>
    <message>
        <source>Stopping</source>
        <translation>正在停机</translation>
    </message>
    <message>
        <source>At rest, mode unknown</source>
        <translation>静止，模式未知</translation>
    </message>
    <message>
        <source>Standby</source>
        <translation>待机</translation>
    </message>
    <message>
        <source>Stopped</source>
        <translation>已停机</translation>
    </message>
    <message>
        <source>State unknown</source>
        <translation>状态未知</translation>
    </message>
    <message>
        <source>%1, %2 s</source>
        <translation>%1，%2 s</translation>
    </message>
    <message>
        <source>Load dead for %1</source>
        <translation>负载已失电 %1</translation>
    </message>
    <message>
        <source>Load dead for at least %1</source>
        <translation>负载已失电至少 %1</translation>
    </message>
    <message>
        <source>Mains failed %1 ago</source>
        <translation>市电已故障 %1</translation>
    </message>
    <message>
        <source>Mains failed at least %1 ago</source>
        <translation>市电已故障至少 %1</translation>
    </message>
    <message>
        <source>Off load</source>
        <translation>未带载</translation>
    </message>
    <message>
        <source>%1 above %2</source>
        <translation>%1高于 %2</translation>
    </message>
    <message>
        <source>%1 below %2</source>
        <translation>%1低于 %2</translation>
    </message>
    <message>
        <source>Bus warnings: %1</source>
        <translation>总线警告：%1</translation>
    </message>
    <message>
        <source>Critical</source>
        <translation>紧急</translation>
    </message>
    <message>
        <source>Medium</source>
        <translation>中</translation>
    </message>
    <message>
        <source>Blocked by an alarm</source>
        <translation>被报警闭锁</translation>
    </message>
    <message>
        <source>In scheduled no-run time</source>
        <translation>定时不开机时间内</translation>
    </message>
    <message>
        <source>Under maintenance</source>
        <translation>检修中</translation>
    </message>
    <message>
        <source>Battery low</source>
        <translation>电池电压低</translation>
    </message>
    <message>
        <source>Fuel low</source>
        <translation>燃油不足</translation>
    </message>
    <message>
        <source>Battery voltage unknown</source>
        <translation>电池电压未知</translation>
    </message>
    <message>
        <source>Fuel level unknown</source>
        <translation>燃油位未知</translation>
    </message>
    <message>
        <source>Not fully read</source>
        <translation>尚未完整读取</translation>
    </message>
    <message>
        <source>; </source>
        <translation>；</translation>
    </message>
    <message>
        <source>Ready</source>
        <translation>就绪</translation>
    </message>
    <message>
        <source>Running</source>
        <translation>运行</translation>
    </message>
    <message>
        <source>Not ready</source>
        <translation>未就绪</translation>
    </message>
    <message>
        <source>Log in as an operator to do this.</source>
        <translation>请以操作员身份登录后再操作。</translation>
    </message>
    <message>
        <source>Log in as an engineer to do this.</source>
        <translation>请以工程师身份登录后再操作。</translation>
    </message>
    <message>
        <source>This station is view-only.</source>
        <translation>本站为只读模式。</translation>
    </message>
    <message>
        <source>The demo and a replay cannot be changed.</source>
        <translation>演示和回放不能修改。</translation>
    </message>
    <message>
        <source>Another station owns this genset, so it can only be watched from here.</source>
        <translation>该机组属于其他站点，在此只能查看。</translation>
    </message>
    <message>
        <source>The maintenance tags cannot be read, so only Stop is allowed. %1</source>
        <translation>无法读取检修牌，因此只允许停机。%1</translation>
    </message>
    <message>
        <source>Only Stop is allowed. %1</source>
        <translation>只允许停机。%1</translation>
    </message>
    <message>
        <source>%1 has no such command.</source>
        <translation>%1 没有此命令。</translation>
    </message>
    <message>
        <source>Another command is still in progress.</source>
        <translation>另一条命令仍在执行。</translation>
    </message>
    <message>
        <source>This controller does not answer like an %1, so its readings and alarms cannot be trusted. Check its label, and correct the genset&apos;s model or address.</source>
        <translation>此控制器的应答与 %1 不符，其读数和报警均不可信。请核对控制器铭牌，并更正机组的型号或地址。</translation>
    </message>
    <message>
        <source>The genset is offline.</source>
        <translation>机组离线。</translation>
    </message>
    <message>
        <source>The controller&apos;s state could not be read in time.</source>
        <translation>未能及时读取控制器状态。</translation>
    </message>
    <message>
        <source>The link was not free in time.</source>
        <translation>链路未能及时空闲。</translation>
    </message>
    <message>
        <source>The controller&apos;s remote lock cannot be read.</source>
        <translation>无法读取控制器的远程锁机状态。</translation>
    </message>
    <message>
        <source>This needs Manual mode (now: %1). Select Manual first.</source>
        <translation>此操作需要手动模式（当前：%1）。请先选择手动模式。</translation>
    </message>
    <message>
        <source>A transfer is under way, with %1 s to go. This command toggles, and could undo it. Wait until it has ended.</source>
        <translation>开关正在切换，还剩 %1 秒。分合闸共用一条命令，可能抵消这次切换。请等待切换结束。</translation>
    </message>
    <message>
        <source>This command toggles, and the controller does not say whether a transfer is under way.</source>
        <translation>分合闸共用一条命令，而控制器不报告是否正在切换。</translation>
    </message>
    <message>
        <source>This command toggles, and the last one has not been confirmed. It may still take effect, and a second would undo it. Wait %1 s.</source>
        <translation>分合闸共用一条命令，上一次未见生效，仍可能生效，再发一次会将其抵消。请等待 %1 秒。</translation>
    </message>
    <message>
        <source>This command toggles, and the present state is unclear. Nothing was sent.</source>
        <translation>分合闸共用一条命令，而当前状态不明确。未发送。</translation>
    </message>
    <message>
        <source>Withdrawn for Stop. Nothing was sent.</source>
        <translation>因停机命令而撤回，未发送。</translation>
    </message>
    <message>
        <source>The controller refused the command.</source>
        <translation>控制器拒绝了该命令。</translation>
    </message>
    <message>
        <source>The controller refused the command (exception %1).</source>
        <translation>控制器拒绝了该命令（异常码 %1）。</translation>
    </message>
    <message>
        <source>Give the reason, so that the next shift knows.</source>
        <translation>请填写原因，以便下一班了解情况。</translation>
    </message>
    <message>
        <source>A shutdown alarm cannot be shelved.</source>
        <translation>停机报警不能搁置。</translation>
    </message>
    <message>
        <source>An alarm can be shelved for seven days at most.</source>
        <translation>报警最多只能搁置七天。</translation>
    </message>
    <message>
        <source>This alarm is no longer in the list.</source>
        <translation>该报警已不在列表中。</translation>
    </message>
    <message>
        <source>Wrong name or password.</source>
        <translation>用户名或密码错误。</translation>
    </message>
    <message>
        <source>Too many wrong passwords. Try again in %1 s.</source>
        <translation>密码错误次数过多，请 %1 秒后再试。</translation>
    </message>
    <message>
        <source>%1 was changed by another program. Open it again first, or restart the service that runs it.</source>
        <translation>%1 已被其他程序修改。请先重新打开，或重启运行它的服务。</translation>
    </message>
    <message>
        <source>The site was changed at another desk meanwhile. Look at it as it is now, and begin again.</source>
        <translation>站点在此期间已被另一操作台修改。请查看当前内容，然后重新操作。</translation>
    </message>
    <message>
        <source>The program was held up, so this came too late and was dropped. Try again.</source>
        <translation>程序曾停顿，此操作已过时并被丢弃。请重试。</translation>
    </message>
    <message>
        <source>The desk that gave it was closed or lost first.</source>
        <translation>下达命令的操作台已先行关闭或失联。</translation>
    </message>
    <message>
        <source>Your user on this computer may not write the site file, so this desk can only watch.</source>
        <translation>您在本机的用户无权写入站点文件，因此本操作台只能查看。</translation>
    </message>
    <message>
        <source>Another program is running this site. This can only be done once that has stopped.</source>
        <translation>另一个程序正在运行此站点。须待其停止后才能执行此操作。</translation>
    </message>
    <message>
        <source>The station that runs this site does not answer. Check its service or its window.</source>
        <translation>运行此站点的监控站无应答。请检查其服务或窗口。</translation>
    </message>
    <message>
        <source>The station stopped answering. When it is back, check whether this was done.</source>
        <translation>监控站停止了应答。待其恢复后，请检查此操作是否已完成。</translation>
    </message>
    <message>
        <source>%1 is running, but your user or the station&apos;s may not read it.</source>
        <translation>%1 正在运行，但您的用户或监控站的用户无权读取它。</translation>
    </message>
    <message>
        <source>This site is run by another version of Genset Desk (%1). Start both programs again from the same version.</source>
        <translation>此站点由另一版本的 Genset Desk（%1）运行。请用同一版本重新启动两个程序。</translation>
    </message>
    <message>
        <source>The station runs on another clock, as it may in a container, so the age of its values cannot be told.</source>
        <translation>监控站使用另一个时钟（在容器中可能如此），因此无法判断其数值的新旧。</translation>
    </message>
    <message>
        <source>Too many desks are attached to this station. Close one.</source>
        <translation>接入此监控站的操作台过多。请关闭一个。</translation>
    </message>
    <message>
        <source>A message between desk and station was longer than %1 bytes.</source>
        <translation>操作台与监控站之间的一条消息超过了 %1 字节。</translation>
    </message>
    <message>
        <source>A message between desk and station was not understood. %1</source>
        <translation>无法理解操作台与监控站之间的一条消息。%1</translation>
    </message>
    <message>
        <source>Under maintenance: %1 (%2)</source>
        <translation>检修中：%1（%2）</translation>
    </message>
    <message>
        <source>Load on mains</source>
        <translation>市电带载</translation>
    </message>
    <message>
        <source>Load on generator</source>
        <translation>发电带载</translation>
    </message>
    <message>
        <source>Supply unknown</source>
        <translation>供电来源未知</translation>
    </message>
    <message>
        <source>Mains normal</source>
        <translation>市电正常</translation>
    </message>
    <message>
        <source>Mains unknown</source>
        <translation>市电状态未知</translation>
    </message>
    <message>
        <source>On</source>
        <translation>有效</translation>
    </message>
    <message>
        <source>Off</source>
        <translation>无效</translation>
    </message>
    <message>
        <source>Stop mode</source>
        <translation>停机模式</translation>
    </message>
    <message>
        <source>Manual mode</source>
        <translation>手动模式</translation>
    </message>
    <message>
        <source>Auto mode</source>
        <translation>自动模式</translation>
    </message>
    <message>
        <source>Test mode</source>
        <translation>测试模式</translation>
    </message>
    <message>
        <source>Mode unknown</source>
        <translation>模式未知</translation>
    </message>
    <message>
        <source>none recorded</source>
        <translation>无记录</translation>
    </message>
    <message>
        <source>due now</source>
        <translation>已到期</translation>
    </message>
    <message>
        <source>in %1 h</source>
        <translation>%1 h 后</translation>
    </message>
    <message>
        <source>at %1 h</source>
        <translation>%1 h 时</translation>
    </message>
    <message>
        <source>%1: nothing has been recorded yet. The window and gensetctl serve record a site.</source>
        <translation>%1：尚无记录。站点由窗口程序或 gensetctl serve 负责记录。</translation>
    </message>
    <message>
        <source>%1 was written by a newer Genset Desk, and is left as it is. Upgrade, or give the site another history.path.</source>
        <translation>%1 由更新版本的 Genset Desk 写入，未作任何改动。请升级，或为站点另设 history.path。</translation>
    </message>
    <message>
        <source>%1 is another program&apos;s database, and is left as it is. Give the site another history.path.</source>
        <translation>%1 是其他程序的数据库，未作任何改动。请为站点另设 history.path。</translation>
    </message>
    <message>
        <source>%1 is damaged.</source>
        <translation>%1 已损坏。</translation>
    </message>
    <message>
        <source>%1 cannot be used: %2. Check the disk&apos;s free space and the folder&apos;s permissions.</source>
        <translation>无法使用 %1：%2。请检查磁盘剩余空间和文件夹权限。</translation>
    </message>
    <message>
        <source>%1 is locked by another program.</source>
        <translation>%1 已被其他程序锁定。</translation>
    </message>
    <message>
        <source>The disk that holds %1 is full.</source>
        <translation>%1 所在的磁盘已满。</translation>
    </message>
    <message>
        <source>Engine run</source>
        <translation>机组运行</translation>
    </message>
    <message>
        <source>Mains outage</source>
        <translation>市电停电</translation>
    </message>
    <message>
        <source>Generator</source>
        <translation>发电</translation>
    </message>
    <message>
        <source>Breaker closed</source>
        <translation>已合闸</translation>
    </message>
    <message>
        <source>Breaker open</source>
        <translation>已分闸</translation>
    </message>
    <message>
        <source>%1 was deleted, moved or replaced while in use. Recording goes on under that name, in a new file if there is none.</source>
        <translation>%1 在使用中被删除、移动或替换。记录仍写入该文件名，文件不存在时将新建。</translation>
    </message>
    <message>
        <source>The history file was damaged. It is kept as %1, and a new one is begun.</source>
        <translation>历史文件已损坏，现保留为 %1，并已新建历史文件。</translation>
    </message>
    <message>
        <source>The history file is damaged.</source>
        <translation>历史文件已损坏。</translation>
    </message>
    <message>
        <source>At least %1 % of the rated power for %2 without a break</source>
        <translation>不低于额定功率的 %1 %，连续保持 %2</translation>
    </message>
    <message>
        <source>The load was held.</source>
        <translation>负载保持达标。</translation>
    </message>
    <message>
        <source>The load was not held.</source>
        <translation>负载保持未达标。</translation>
    </message>
    <message>
        <source>The record does not show that the load was held: not all of the run was seen.</source>
        <translation>记录不能证明负载保持达标：本次运行未被完整记录。</translation>
    </message>
    <message>
        <source>It cannot be judged without a rated power and a reading of the power.</source>
        <translation>缺少额定功率或功率读数，无法判定。</translation>
    </message>
    <message>
        <source>Recorded at</source>
        <translation>记录时间</translation>
    </message>
    <message>
        <source>disconnected</source>
        <translation>已断开</translation>
    </message>
    <message>
        <source>CAN interface %1 cannot be used: %2. Bring it up with: sudo ip link set %1 up type can bitrate %3 restart-ms 100</source>
        <translation>CAN 接口 %1 无法使用：%2。请用此命令启用：sudo ip link set %1 up type can bitrate %3 restart-ms 100</translation>
    </message>
    <message>
        <source>CAN adapter %1 cannot be used: %2. Check that it is plugged in and that its driver is installed.</source>
        <translation>CAN 适配器 %1 无法使用：%2。请检查是否已插入并安装驱动。</translation>
    </message>
    <message>
        <source>CAN adapter %1 is bus-off. Check the wiring, the two terminating resistors and the bit rate.</source>
        <translation>CAN 适配器 %1 处于总线关闭状态。请检查接线、两个终端电阻和波特率。</translation>
    </message>
    <message>
        <source>does not belong in the site file. Give password_file or password_env instead.</source>
        <translation>不应写在站点文件中。请改用 password_file 或 password_env。</translation>
    </message>
    <message>
        <source>must be a topic without + or #, such as plants/north.</source>
        <translation>必须是不含 + 或 # 的主题，例如 plants/north。</translation>
    </message>
    <message>
        <source>needs &quot;%1&quot;.</source>
        <translation>需要同时设置“%1”。</translation>
    </message>
    <message>
        <source>must be only a name or an address, such as 192.168.1.20. The port goes in &quot;port&quot;.</source>
        <translation>只能是主机名或地址，例如 192.168.1.20。端口请写在 &quot;port&quot; 中。</translation>
    </message>
    <message>
        <source>must be PLUGIN:INTERFACE, such as socketcan:can0 or slcan:COM7.</source>
        <translation>必须是 PLUGIN:INTERFACE，例如 socketcan:can0 或 slcan:COM7。</translation>
    </message>
    <message>
        <source>Serial port (Modbus RTU)</source>
        <translation>串口（Modbus RTU）</translation>
    </message>
    <message>
        <source>Gateway (Modbus TCP)</source>
        <translation>网关（Modbus TCP）</translation>
    </message>
    <message>
        <source>CAN adapter</source>
        <translation>CAN 适配器</translation>
    </message>
    <message>
        <source>Device server (RTU over TCP)</source>
        <translation>串口服务器（RTU 透传）</translation>
    </message>
    <message>
        <source>Another station (MQTT)</source>
        <translation>其他站点（MQTT）</translation>
    </message>
    <message>
        <source>No parity</source>
        <translation>无校验</translation>
    </message>
    <message>
        <source>Odd</source>
        <translation>奇校验</translation>
    </message>
    <message>
        <source>Even</source>
        <translation>偶校验</translation>
    </message>
    <message>
        <source>Replies take %1 ms, and the link waits %2 ms.</source>
        <translation>应答用时 %1 ms，链路最多等待 %2 ms。</translation>
    </message>
    <message>
        <source>It pauses %1 ms after a reply.</source>
        <translation>每次应答后暂停 %1 ms。</translation>
    </message>
    <message>
        <source>The gateway takes %1 ms over a silent controller.</source>
        <translation>网关对无应答的控制器要等待 %1 ms。</translation>
    </message>
    <message>
        <source>The echo of each request is skipped.</source>
        <translation>已跳过每个请求的回显。</translation>
    </message>
    <message>
        <source>Replies carry no transaction number.</source>
        <translation>应答不带事务号。</translation>
    </message>
    <message>
        <source>Replies carry no address.</source>
        <translation>应答不带地址。</translation>
    </message>
    <message>
        <source>%1 does not respond. Check the address, the network and the power.</source>
        <translation>%1 无响应。请检查地址、网络和电源。</translation>
    </message>
    <message>
        <source>A link that follows another station has no line to open.</source>
        <translation>跟随其他站点的链路没有可打开的线路。</translation>
    </message>
    <message>
        <source>The gateway %1 takes the connection and closes it at once. Another client may hold its only connection: close that program, or allow more clients in the gateway. Otherwise check the link&apos;s type.</source>
        <translation>网关 %1 接受连接后立即将其关闭。可能是其他客户端占用了它唯一的连接：请关闭该程序，或在网关中允许更多客户端。否则请检查链路类型。</translation>
    </message>
    <message>
        <source>The adapter with serial number %1 (%2) is not plugged in. Plug it in, or choose the port again in the link&apos;s settings.</source>
        <translation>序列号为 %1 的适配器（%2）未插入。请插入，或在链路设置中重新选择端口。</translation>
    </message>
    <message>
        <source>Port %1 does not exist. Plug the adapter in or choose another port. Ports present: %2.</source>
        <translation>端口 %1 不存在。请插入适配器或选择其他端口。现有端口：%2。</translation>
    </message>
    <message>
        <source>Port %1 cannot be opened: %2. Check that it is a serial port and takes these settings.</source>
        <translation>无法打开端口 %1：%2。请确认它是串口且支持这些设置。</translation>
    </message>
    <message>
        <source>Permission denied for port %1. Add your user to the dialout group (sudo usermod -aG dialout $USER), then log in again.</source>
        <translation>无权访问端口 %1。请将用户加入 dialout 组（sudo usermod -aG dialout $USER），然后重新登录。</translation>
    </message>
    <message>
        <source>Port %1 is busy. Close the other program that is using it.</source>
        <translation>端口 %1 被占用。请关闭正在使用它的其他程序。</translation>
    </message>
    <message>
        <source>Port %1 was lost. Check that the adapter is plugged in.</source>
        <translation>端口 %1 已丢失。请检查适配器是否插好。</translation>
    </message>
    <message>
        <source>SLCAN has no bit rate of %1</source>
        <translation>SLCAN 不支持波特率 %1</translation>
    </message>
    <message>
        <source>Check its port, and that no other client holds its only connection.</source>
        <translation>请检查其端口，并确认没有其他客户端占用它唯一的连接。</translation>
    </message>
    <message>
        <source>Check its address, port and power.</source>
        <translation>请检查其地址、端口和电源。</translation>
    </message>
    <message>
        <source>No connection to the gateway %1: %2. %3</source>
        <translation>无法连接网关 %1：%2。%3</translation>
    </message>
    <message>
        <source>No connection to the MQTT broker %1: %2. Check its address and port, and that it is running.</source>
        <translation>无法连接 MQTT 服务器 %1：%2。请检查地址和端口，并确认它正在运行。</translation>
    </message>
    <message>
        <source>no answer</source>
        <translation>无应答</translation>
    </message>
    <message>
        <source>They are too large for it. Raise its limit on the size of a packet and of a message to 1 MB.</source>
        <translation>消息过大。请将其报文和消息的大小上限提高到 1 MB。</translation>
    </message>
    <message>
        <source>It says &quot;%1&quot;. Check its access list.</source>
        <translation>其答复为“%1”。请检查其访问控制列表。</translation>
    </message>
    <message>
        <source>The MQTT broker %1 does not let this user read %2. Check its access list.</source>
        <translation>MQTT 服务器 %1 不允许此用户读取 %2。请检查其访问控制列表。</translation>
    </message>
    <message>
        <source>%1 holds no certificate in PEM form.</source>
        <translation>%1 中没有 PEM 格式的证书。</translation>
    </message>
    <message>
        <source>The MQTT broker %1 refused the login. Check the user name, and the password in %2.</source>
        <translation>MQTT 服务器 %1 拒绝登录。请检查用户名以及 %2 中的密码。</translation>
    </message>
    <message>
        <source>The MQTT broker %1 has to allow retained messages and QoS 1 (%2).</source>
        <translation>MQTT 服务器 %1 必须允许保留消息和 QoS 1（%2）。</translation>
    </message>
    <message>
        <source>The MQTT broker %1 ended the connection (%2). Check its access list, and that no other station has this prefix.</source>
        <translation>MQTT 服务器 %1 断开了连接（%2）。请检查其访问控制列表，并确认没有其他站点使用此前缀。</translation>
    </message>
    <message>
        <source>The MQTT broker %1 gave an answer that the protocol does not allow. If it has a message_size_limit, raise that to 1 MB.</source>
        <translation>MQTT 服务器 %1 的应答不符合协议。若它设置了 message_size_limit，请将其提高到 1 MB。</translation>
    </message>
    <message>
        <source>The connection to the MQTT broker %1 was lost.</source>
        <translation>与 MQTT 服务器 %1 的连接已中断。</translation>
    </message>
    <message>
        <source>The certificate of the MQTT broker %1 is not trusted (%2). Check ca_file, the host name and this computer&apos;s date.</source>
        <translation>MQTT 服务器 %1 的证书不受信任（%2）。请检查 ca_file、主机名和本机日期。</translation>
    </message>
    <message>
        <source>The MQTT broker %1 closed the connection (%2). Check the port, and whether it needs TLS.</source>
        <translation>MQTT 服务器 %1 关闭了连接（%2）。请检查端口，以及它是否要求 TLS。</translation>
    </message>
    <message>
        <source>This Genset Desk was built without %1.</source>
        <translation>此 Genset Desk 编译时未包含 %1。</translation>
    </message>
    <message>
        <source>Cleared</source>
        <translation>已恢复</translation>
    </message>
    <message>
        <source>STILL NOT ACKNOWLEDGED</source>
        <translation>仍未确认</translation>
    </message>
    <message>
        <source>ALARM</source>
        <translation>报警</translation>
    </message>
    <message>
        <source>Station</source>
        <translation>监控站</translation>
    </message>
    <message>
        <source>This message is %1 late.</source>
        <translation>本消息延迟了 %1。</translation>
    </message>
    <message>
        <source>Notices that were dropped because too many were waiting: %1</source>
        <translation>因等待发送的通知过多而丢弃：%1 条</translation>
    </message>
    <message>
        <source>Active alarms: %1</source>
        <translation>当前报警：%1</translation>
    </message>
    <message>
        <source>Daily summary: %1 of %2 ready</source>
        <translation>每日汇总：%2 台中 %1 台就绪</translation>
    </message>
    <message>
        <source>%1 more</source>
        <translation>另有 %1 台</translation>
    </message>
    <message>
        <source>Test message</source>
        <translation>测试消息</translation>
    </message>
    <message>
        <source>Test message for %1, %2. Nothing needs doing.</source>
        <translation>发给 %1 的测试消息，%2。无需处理。</translation>
    </message>
    <message>
        <source>Give &quot;to&quot; and &quot;from&quot; as plain e-mail addresses, such as duty@example.org.</source>
        <translation>&quot;to&quot; 和 &quot;from&quot; 须为纯电子邮件地址，例如 duty@example.org。</translation>
    </message>
    <message>
        <source>The others got it, but not %1</source>
        <translation>其他地址已送达，但此地址未送达：%1</translation>
    </message>
    <message>
        <source>%1 cannot be read. The messages that were waiting in it are lost.</source>
        <translation>无法读取 %1。其中等待发送的消息已丢失。</translation>
    </message>
    <message>
        <source>Messages that are waiting would not outlast a restart. %1</source>
        <translation>等待发送的消息在重启后将丢失。%1</translation>
    </message>
    <message>
        <source>Heartbeat</source>
        <translation>心跳</translation>
    </message>
    <message>
        <source>&quot;%1&quot; has just been sent as much as its service allows. Wait a minute.</source>
        <translation>刚才发给“%1”的消息已达其服务的上限。请等待一分钟。</translation>
    </message>
    <message>
        <source>Something answered, but not as this service does. Check the address and any proxy.</source>
        <translation>收到了应答，但不是该服务的应答。请检查地址和代理。</translation>
    </message>
    <message>
        <source>Give the chat as chat_id.</source>
        <translation>请用 chat_id 指定会话。</translation>
    </message>
    <message>
        <source>The group has moved: set chat_id to %1.</source>
        <translation>群组已迁移：请将 chat_id 设为 %1。</translation>
    </message>
    <message>
        <source>The address has to end in the topic, of up to 64 letters, digits, - and _.</source>
        <translation>地址须以主题结尾，主题最多 64 个字母、数字、- 或 _。</translation>
    </message>
    <message>
        <source>The server&apos;s name is not found. Check the address and the network.</source>
        <translation>找不到服务器名称。请检查地址和网络。</translation>
    </message>
    <message>
        <source>No connection could be made. Check the address, the network and any proxy.</source>
        <translation>无法建立连接。请检查地址、网络和代理。</translation>
    </message>
    <message>
        <source>The server did not answer in time.</source>
        <translation>服务器未及时应答。</translation>
    </message>
    <message>
        <source>The server&apos;s certificate is not trusted, or is for another name. For a private authority, give ca_file.</source>
        <translation>服务器证书不受信任，或名称不符。若使用私有证书机构，请给出 ca_file。</translation>
    </message>
    <message>
        <source>The ca_file cannot be read.</source>
        <translation>无法读取 ca_file。</translation>
    </message>
    <message>
        <source>The mail server offers no TLS. Use smtps://, or allow mail without TLS.</source>
        <translation>邮件服务器不提供 TLS。请使用 smtps://，或允许不加密发送邮件。</translation>
    </message>
    <message>
        <source>The server refuses the user name or the password.</source>
        <translation>服务器拒绝了用户名或密码。</translation>
    </message>
    <message>
        <source>Load supply</source>
        <translation>供电来源</translation>
    </message>
    <message>
        <source>Highest alarm priority</source>
        <translation>最高报警优先级</translation>
    </message>
    <message>
        <source>The MQTT broker %1 refuses messages on %2. %3</source>
        <translation>MQTT 服务器 %1 拒收主题 %2 的消息。%3</translation>
    </message>
    <message>
        <source>A genset that is removed may leave its topics on the broker. %1</source>
        <translation>被移除的机组可能会在 MQTT 服务器上留下其主题。%1</translation>
    </message>
    <message>
        <source>No station has sent its history to PostgreSQL at %1 yet.</source>
        <translation>还没有站点向 %1 的 PostgreSQL 发送过历史记录。</translation>
    </message>
    <message>
        <source>Qt&apos;s PostgreSQL driver is missing. On Debian, install libqt6sql6-psql.</source>
        <translation>缺少 Qt 的 PostgreSQL 驱动。在 Debian 上请安装 libqt6sql6-psql。</translation>
    </message>
    <message>
        <source>PostgreSQL at %1 has the schema of a newer Genset Desk, and is left as it is. Upgrade this station.</source>
        <translation>%1 的 PostgreSQL 使用更新版本 Genset Desk 的表结构，未作改动。请升级本站。</translation>
    </message>
    <message>
        <source>PostgreSQL at %1 cannot be used (%2). Check history.postgres and the server.</source>
        <translation>无法使用 %1 的 PostgreSQL（%2）。请检查 history.postgres 和服务器。</translation>
    </message>
    <message>
        <source>history.postgres is not a connection string, such as &quot;host=db dbname=gensets user=north&quot;.</source>
        <translation>history.postgres 不是有效的连接字符串，应形如 &quot;host=db dbname=gensets user=north&quot;。</translation>
    </message>
    <message>
        <source>PostgreSQL has stopped answering.</source>
        <translation>PostgreSQL 已停止响应。</translation>
    </message>
    <message>
        <source>Requests</source>
        <translation>请求</translation>
    </message>
    <message>
        <source>Timeouts</source>
        <translation>超时</translation>
    </message>
    <message>
        <source>CRC errors</source>
        <translation>CRC 错误</translation>
    </message>
    <message>
        <source>Bad replies</source>
        <translation>错误应答</translation>
    </message>
    <message>
        <source>Exceptions</source>
        <translation>异常应答</translation>
    </message>
    <message>
        <source>Reply time</source>
        <translation>应答时间</translation>
    </message>
    <message>
        <source>Bus load</source>
        <translation>总线负载</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is a built-in model. Choose another id.</source>
        <translation>“%1”是内置型号，请另选 id。</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>开机</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>停机</translation>
    </message>
    <message>
        <source>Close generator breaker</source>
        <translation>发电合闸</translation>
    </message>
    <message>
        <source>Open generator breaker</source>
        <translation>发电分闸</translation>
    </message>
    <message>
        <source>Close mains breaker</source>
        <translation>市电合闸</translation>
    </message>
    <message>
        <source>Open mains breaker</source>
        <translation>市电分闸</translation>
    </message>
    <message>
        <source>Reset alarms</source>
        <translation>报警复位</translation>
    </message>
    <message>
        <source>Write a register</source>
        <translation>写寄存器</translation>
    </message>
    <message>
        <source>Live</source>
        <translation>实时</translation>
    </message>
    <message>
        <source>Waiting</source>
        <translation>等待中</translation>
    </message>
    <message>
        <source>Stale</source>
        <translation>已过期</translation>
    </message>
    <message>
        <source>No data</source>
        <translation>无数据</translation>
    </message>
    <message>
        <source>Invalid</source>
        <translation>数据无效</translation>
    </message>
    <message>
        <source>Unsupported</source>
        <translation>不支持</translation>
    </message>
    <message>
        <source>Shutdown</source>
        <translation>停机报警</translation>
    </message>
    <message>
        <source>Trip and stop</source>
        <translation>跳闸停机</translation>
    </message>
    <message>
        <source>Trip</source>
        <translation>跳闸</translation>
    </message>
    <message>
        <source>Warning</source>
        <translation>警告</translation>
    </message>
    <message>
        <source>Fault</source>
        <translation>故障</translation>
    </message>
    <message>
        <source>Status</source>
        <translation>状态</translation>
    </message>
    <message>
        <source>Engine</source>
        <translation>发动机</translation>
    </message>
    <message>
        <source>Counters</source>
        <translation>累计值</translation>
    </message>
    <message>
        <source>Inputs</source>
        <translation>输入</translation>
    </message>
    <message>
        <source>Outputs</source>
        <translation>输出</translation>
    </message>
    <message>
        <source>ECU</source>
        <translation>ECU</translation>
    </message>
    <message>
        <source>Site-configured</source>
        <translation>现场配置</translation>
    </message>
    <message>
        <source>Controller</source>
        <translation>控制器</translation>
    </message>
    <message>
        <source>%1 (%2)</source>
        <translation>%1（%2）</translation>
    </message>
    <message>
        <source>Alarms of any class</source>
        <translation>各类别通用的报警</translation>
    </message>
    <message>
        <source>End of the id</source>
        <translation>标识的结尾</translation>
    </message>
    <message>
        <source>With %1</source>
        <translation>选项 %1</translation>
    </message>
    <message>
        <source>Left out: %1.</source>
        <translation>不含：%1。</translation>
    </message>
    <message>
        <source>Type or class</source>
        <translation>类型或类别</translation>
    </message>
    <message>
        <source>Step</source>
        <translation>分辨率</translation>
    </message>
    <message>
        <source>The points of the model %1, with its options at their defaults. † marks a reading that is inferred.</source>
        <translation>型号 %1 的测点，各选项取默认值。† 表示该读法为推断。</translation>
    </message>
    <message>
        <source>Commands: %1.</source>
        <translation>命令：%1。</translation>
    </message>
    <message>
        <source>Points</source>
        <translation>测点</translation>
    </message>
    <message>
        <source>Status codes</source>
        <translation>状态码</translation>
    </message>
    <message>
        <source>must be lower-case words joined by dots, such as battery.voltage.</source>
        <translation>必须是以点连接的小写单词，例如 battery.voltage。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not an option of this profile.</source>
        <translation>“%1”不是此型号文件的选项。</translation>
    </message>
    <message>
        <source>must be a range such as &quot;1-4&quot;.</source>
        <translation>必须是“1-4”这样的范围。</translation>
    </message>
    <message>
        <source>runs past the end of the frame or address range.</source>
        <translation>超出了帧或地址范围。</translation>
    </message>
    <message>
        <source>is that of &quot;%1&quot; too.</source>
        <translation>与“%1”的相同。</translation>
    </message>
    <message>
        <source>is for Modbus.</source>
        <translation>仅用于 Modbus。</translation>
    </message>
    <message>
        <source>must not be empty.</source>
        <translation>不能为空。</translation>
    </message>
    <message>
        <source>overlaps the area at %1.</source>
        <translation>与位于 %1 的区域重叠。</translation>
    </message>
    <message>
        <source>does not fit the source.</source>
        <translation>与数据来源不符。</translation>
    </message>
    <message>
        <source>an alarm must be a bit.</source>
        <translation>报警必须是开关量。</translation>
    </message>
    <message>
        <source>is missing.</source>
        <translation>缺失。</translation>
    </message>
    <message>
        <source>must be a hexadecimal number.</source>
        <translation>必须是十六进制数。</translation>
    </message>
    <message>
        <source>a profile holds at most %1 points.</source>
        <translation>一个型号文件最多包含 %1 个测点。</translation>
    </message>
    <message>
        <source>%1 (not checked on hardware)</source>
        <translation>%1（未经实机验证）</translation>
    </message>
    <message>
        <source>Low first</source>
        <translation>低字在前</translation>
    </message>
    <message>
        <source>High first</source>
        <translation>高字在前</translation>
    </message>
    <message>
        <source>must name an earlier option.</source>
        <translation>必须引用前面的选项。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a point of this profile.</source>
        <translation>“%1”不是此型号文件的测点。</translation>
    </message>
    <message>
        <source>must list statuses from this point&apos;s table.</source>
        <translation>必须列出此测点状态表中的状态。</translation>
    </message>
    <message>
        <source>Stop is always sent, so it cannot be a toggle.</source>
        <translation>停机命令总是发送，因此不能是翻转命令。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; sends the same as another command, so both need toggle_from.</source>
        <translation>“%1”与另一命令发送的内容相同，两者都必须设置 toggle_from。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; has the same frame as the read of a point.</source>
        <translation>“%1”与某个测点的读取使用了同一帧。</translation>
    </message>
    <message>
        <source>%1 has no options.</source>
        <translation>%1 没有选项。</translation>
    </message>
    <message>
        <source>%1: name, signature and date</source>
        <translation>%1：姓名、签字及日期</translation>
    </message>
    <message>
        <source>SIMULATION</source>
        <translation>模拟运行</translation>
    </message>
    <message>
        <source>Written by Genset Desk %1 on %2 (UTC%3). Times are local.</source>
        <translation>由 Genset Desk %1 于 %2（UTC%3）生成。时间均为本地时间。</translation>
    </message>
    <message>
        <source>This is a record of what the controllers reported when they were polled. It is not a calibrated measurement, and certifies compliance with no standard.</source>
        <translation>本文件记录的是控制器在轮询时报告的数据，并非经校准的测量结果，也不构成符合任何标准的证明。</translation>
    </message>
    <message>
        <source>Cannot listen on %1: %2.</source>
        <translation>无法监听 %1：%2。</translation>
    </message>
    <message>
        <source>Standby set</source>
        <translation>备用机组</translation>
    </message>
    <message>
        <source>Prime set</source>
        <translation>常用机组</translation>
    </message>
    <message>
        <source>Gatehouse</source>
        <translation>门卫室</translation>
    </message>
    <message>
        <source>Water pump</source>
        <translation>水泵</translation>
    </message>
    <message>
        <source>Mobile set</source>
        <translation>移动机组</translation>
    </message>
    <message>
        <source>Demo plant</source>
        <translation>演示电站</translation>
    </message>
    <message>
        <source>Coolant temperature</source>
        <translation>水温</translation>
    </message>
    <message>
        <source>Oil pressure</source>
        <translation>油压</translation>
    </message>
    <message>
        <source>Fuel level</source>
        <translation>燃油位</translation>
    </message>
    <message>
        <source>not an IP address</source>
        <translation>不是 IP 地址</translation>
    </message>
    <message>
        <source>Cannot create a pseudo-terminal at %1.</source>
        <translation>无法在 %1 创建伪终端。</translation>
    </message>
    <message>
        <source>Delivered: %1</source>
        <translation>已送达：%1</translation>
    </message>
    <message>
        <source>Not delivered: %1</source>
        <translation>未送达：%1</translation>
    </message>
    <message>
        <source>is set at the station that owns the genset.</source>
        <translation>应在机组所属的站点上设置。</translation>
    </message>
    <message>
        <source>needs a link of type mqtt.</source>
        <translation>需要 mqtt 类型的链路。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is already on this bus. An SG81 has no address, so each needs its own CAN bus.</source>
        <translation>“%1”已在此总线上。SG81 没有地址，每台需要单独的 CAN 总线。</translation>
    </message>
    <message>
        <source>address %1 is already used by &quot;%2&quot; on this link.</source>
        <translation>地址 %1 已被此链路上的“%2”使用。</translation>
    </message>
    <message>
        <source>needs either &quot;above&quot; or &quot;below&quot;.</source>
        <translation>需要 &quot;above&quot; 或 &quot;below&quot; 之一。</translation>
    </message>
    <message>
        <source>repeats an earlier limit.</source>
        <translation>与前面的限值重复。</translation>
    </message>
    <message>
        <source>must not be zero or nearly so.</source>
        <translation>不能为零或接近零。</translation>
    </message>
    <message>
        <source>%1 needs a CAN link.</source>
        <translation>%1 需要 CAN 链路。</translation>
    </message>
    <message>
        <source>%1 speaks Modbus and needs a serial port or a gateway.</source>
        <translation>%1 使用 Modbus，需要串口或网关。</translation>
    </message>
    <message>
        <source>%1 has no Auto mode.</source>
        <translation>%1 没有自动模式。</translation>
    </message>
    <message>
        <source>E-mail</source>
        <translation>电子邮件</translation>
    </message>
    <message>
        <source>Webhook</source>
        <translation>Webhook</translation>
    </message>
    <message>
        <source>WeCom</source>
        <translation>企业微信</translation>
    </message>
    <message>
        <source>DingTalk</source>
        <translation>钉钉</translation>
    </message>
    <message>
        <source>Feishu</source>
        <translation>飞书</translation>
    </message>
    <message>
        <source>Telegram</source>
        <translation>Telegram</translation>
    </message>
    <message>
        <source>ntfy</source>
        <translation>ntfy</translation>
    </message>
    <message>
        <source>Teams</source>
        <translation>Teams</translation>
    </message>
    <message>
        <source>does not belong in the site file. Give %1_file or %1_env instead.</source>
        <translation>不应写在站点文件中。请改用 %1_file 或 %1_env。</translation>
    </message>
    <message>
        <source>needs &quot;url_file&quot; or &quot;url_env&quot;, which holds the address.</source>
        <translation>需要 &quot;url_file&quot; 或 &quot;url_env&quot; 来提供地址。</translation>
    </message>
    <message>
        <source>must be plain e-mail addresses, such as duty@example.org.</source>
        <translation>须为纯电子邮件地址，例如 duty@example.org。</translation>
    </message>
    <message>
        <source>The address has to begin with %1:// or %2:// and a server&apos;s name.</source>
        <translation>地址须以 %1:// 或 %2:// 开头，后接服务器名称。</translation>
    </message>
    <message>
        <source>cannot stand beside &quot;%1&quot;.</source>
        <translation>不能与 &quot;%1&quot; 同时使用。</translation>
    </message>
    <message>
        <source>must be the name of an environment variable, and not its value.</source>
        <translation>须为环境变量的名称，而不是它的值。</translation>
    </message>
    <message>
        <source>must be the name of a file, and not its contents.</source>
        <translation>须为文件名，而不是文件内容。</translation>
    </message>
    <message>
        <source>There is no file %1.</source>
        <translation>文件 %1 不存在。</translation>
    </message>
    <message>
        <source>The variable %1 is not set for the program that runs the site.</source>
        <translation>运行该站点的程序没有设置变量 %1。</translation>
    </message>
    <message>
        <source>%1 is empty.</source>
        <translation>%1 为空。</translation>
    </message>
    <message>
        <source>%1 and above</source>
        <translation>%1及以上</translation>
    </message>
    <message>
        <source>All gensets</source>
        <translation>全部机组</translation>
    </message>
    <message>
        <source>if not acknowledged in %1</source>
        <translation>%1 内未确认时</translation>
    </message>
    <message>
        <source>again every %1</source>
        <translation>每 %1 重发</translation>
    </message>
    <message>
        <source>summary at %1</source>
        <translation>%1 发送汇总</translation>
    </message>
    <message>
        <source>A site has %1 recipients at most.</source>
        <translation>一个站点最多有 %1 个接收方。</translation>
    </message>
    <message>
        <source>Withdraws no. %1</source>
        <translation>撤回第 %1 条</translation>
    </message>
    <message>
        <source>Corrects no. %1</source>
        <translation>更正第 %1 条</translation>
    </message>
    <message>
        <source>Replaced by no. %1</source>
        <translation>已被第 %1 条取代</translation>
    </message>
    <message>
        <source>No.</source>
        <translation>序号</translation>
    </message>
    <message>
        <source>Date</source>
        <translation>日期</translation>
    </message>
    <message>
        <source>Genset</source>
        <translation>机组</translation>
    </message>
    <message>
        <source>Running hours</source>
        <translation>累计运行小时</translation>
    </message>
    <message>
        <source>Work</source>
        <translation>保养项目</translation>
    </message>
    <message>
        <source>User</source>
        <translation>用户</translation>
    </message>
    <message>
        <source>Correction</source>
        <translation>更正</translation>
    </message>
    <message>
        <source>Note</source>
        <translation>备注</translation>
    </message>
    <message>
        <source>The service needs systemd, which this computer does not run. Have its own service manager run &quot;gensetctl serve --site FILE&quot;.</source>
        <translation>服务需要 systemd，但本机未运行它。请让本机的服务管理器运行“gensetctl serve --site FILE”。</translation>
    </message>
    <message>
        <source>The service needs a site file with at least one genset.</source>
        <translation>服务需要一个至少包含一台机组的站点文件。</translation>
    </message>
    <message>
        <source>The service already has a site, %1, which is never overwritten. Add these gensets to that site, or take it from the service first.</source>
        <translation>服务已有站点 %1，它不会被覆盖。请将这些机组添加到该站点，或先将该站点从服务中移出。</translation>
    </message>
    <message>
        <source>The service cannot see the port %1. Give link &quot;%2&quot; a port in /dev.</source>
        <translation>服务无法访问端口 %1。请为链路“%2”指定 /dev 中的端口。</translation>
    </message>
    <message>
        <source>The service does not get your variable %1, which holds the password for %2. Give the site a password file instead.</source>
        <translation>服务无法获得您的环境变量 %1，其中保存着 %2 的密码。请改为给站点指定密码文件。</translation>
    </message>
    <message>
        <source>The service connects to PostgreSQL as a user of its own, without your variables, password file or private key.</source>
        <translation>服务以自己的用户身份连接 PostgreSQL，不使用您的环境变量、密码文件或私钥。</translation>
    </message>
    <message>
        <source>there are %1, and a site can have %2 at most. Split the site.</source>
        <translation>共有 %1 个，而一个站点最多只能有 %2 个。请拆分站点。</translation>
    </message>
    <message>
        <source>%1 is already used by link &quot;%2&quot;. Put its gensets on that one link.</source>
        <translation>%1 已被链路“%2”使用。请将这些机组放在同一条链路上。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is to be told of &quot;%2&quot;, which the site does not have.</source>
        <translation>“%1”要接收“%2”的消息，但站点中没有该机组。</translation>
    </message>
    <message>
        <source>must name a database file, such as history.sqlite.</source>
        <translation>必须是数据库文件，例如 history.sqlite。</translation>
    </message>
    <message>
        <source>~ and variables are not expanded. Write the folder out.</source>
        <translation>不会展开 ~ 和变量。请写出完整的文件夹。</translation>
    </message>
    <message>
        <source>it would be larger than %1 MB</source>
        <translation>文件将大于 %1 MB</translation>
    </message>
    <message>
        <source>%1 is already open in %2 (process %3 on %4).</source>
        <translation>%1 已在 %2 中打开（%4 上的进程 %3）。</translation>
    </message>
    <message>
        <source>The history %1 is already open for another site, in %2 (process %3 on %4). Close that site, or give this one another history.path.</source>
        <translation>历史记录 %1 已由另一个站点在 %2 中打开（%4 上的进程 %3）。请关闭该站点，或为本站点另设 history.path。</translation>
    </message>
    <message>
        <source>%1 is one of the site&apos;s own files. Choose another name.</source>
        <translation>%1 是站点自身的文件，请另选文件名。</translation>
    </message>
    <message>
        <source>needs &quot;hours&quot;, &quot;months&quot; or both.</source>
        <translation>需要 &quot;hours&quot;、&quot;months&quot; 或两者。</translation>
    </message>
    <message>
        <source>%1 does not count running hours.</source>
        <translation>%1 不统计运行小时数。</translation>
    </message>
    <message>
        <source>%1 reports no fuel level.</source>
        <translation>%1 不提供燃油位。</translation>
    </message>
    <message>
        <source>Nothing was monitored for %1, from %2.</source>
        <translation>自 %2 起有 %1 未进行监控。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not allowed. Use one of: %2.</source>
        <translation>不允许使用“%1”。可选值：%2。</translation>
    </message>
    <message>
        <source>%1: line %2: the text encoding is not recognised. Save the file as UTF-8.</source>
        <translation>%1：第 %2 行：无法识别文本编码。请将文件另存为 UTF-8。</translation>
    </message>
    <message>
        <source>%1: cannot read the file: %2.</source>
        <translation>%1：无法读取文件：%2。</translation>
    </message>
    <message>
        <source>%1: the file is larger than %2 MB. Is it the right one?</source>
        <translation>%1：文件大于 %2 MB。是否选错了文件？</translation>
    </message>
    <message>
        <source>%1: the file is nested deeper than 32 levels.</source>
        <translation>%1：文件嵌套超过 32 层。</translation>
    </message>
    <message>
        <source>%1: line %2: not valid JSON (%3).</source>
        <translation>%1：第 %2 行：不是有效的 JSON（%3）。</translation>
    </message>
    <message>
        <source>%1: the file must hold one JSON object, in { }.</source>
        <translation>%1：文件必须包含一个用 { } 括起的 JSON 对象。</translation>
    </message>
    <message>
        <source>%1: cannot save the file: %2. It was left as it was.</source>
        <translation>%1：无法保存文件：%2。文件保持原样。</translation>
    </message>
    <message>
        <source>Written to %1</source>
        <translation>已写入 %1</translation>
    </message>
    <message>
        <source>unknown key. Use one of: %1.</source>
        <translation>未知的键。可选值：%1。</translation>
    </message>
    <message>
        <source>written by a newer Genset Desk. This one reads up to version %1; upgrade to open it.</source>
        <translation>由较新的 Genset Desk 写入。本程序最高支持版本 %1，请升级后打开。</translation>
    </message>
    <message>
        <source>must be text, in quotes.</source>
        <translation>必须是带引号的文本。</translation>
    </message>
    <message>
        <source>must be a list, in [ ].</source>
        <translation>必须是用 [ ] 括起的列表。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not allowed. Use a number from %2 to %3.</source>
        <translation>不允许使用“%1”。请使用 %2 到 %3 之间的数。</translation>
    </message>
    <message>
        <source>must be a whole number.</source>
        <translation>必须是整数。</translation>
    </message>
    <message>
        <source>is missing. Use one of: %1.</source>
        <translation>缺失。可选值：%1。</translation>
    </message>
    <message>
        <source>must be an object, in { }.</source>
        <translation>必须是用 { } 括起的对象。</translation>
    </message>
    <message>
        <source>its group cannot be kept (%1)</source>
        <translation>无法保留其所属组（%1）</translation>
    </message>
    <message>
        <source>%1 is being written by another program. Try again.</source>
        <translation>另一个程序正在写入 %1，请重试。</translation>
    </message>
    <message>
        <source>the end of the file</source>
        <translation>文件结尾</translation>
    </message>
    <message>
        <source>this comment is not closed with */</source>
        <translation>此注释没有用 */ 结束</translation>
    </message>
    <message>
        <source>a key in double quotes, or }</source>
        <translation>带双引号的键或 }</translation>
    </message>
    <message>
        <source>is given twice. Keep one of them.</source>
        <translation>出现了两次。请只保留一个。</translation>
    </message>
    <message>
        <source>a comma or %1</source>
        <translation>逗号或 %1</translation>
    </message>
    <message>
        <source>null is not allowed. Give a value, or leave the key out.</source>
        <translation>不允许使用 null。请给出一个值，或删去此键。</translation>
    </message>
    <message>
        <source>a number, true, false, or text in double quotes</source>
        <translation>数字、true、false 或带双引号的文本</translation>
    </message>
    <message>
        <source>%1: line %2: %3: %4</source>
        <translation>%1：第 %2 行：%3：%4</translation>
    </message>
    <message>
        <source>a backslash hides the closing quote; write it as \\</source>
        <translation>反斜杠使结尾的引号失效；请将其写成 \\</translation>
    </message>
    <message>
        <source>text that begins with &quot; has to end with &quot;, and not with ”</source>
        <translation>以 &quot; 开头的文本必须以 &quot; 结尾，不能用 ”</translation>
    </message>
    <message>
        <source>a closing quote is missing</source>
        <translation>缺少结尾的引号</translation>
    </message>
    <message>
        <source>the file ends where %1 should be</source>
        <translation>此处应为 %1，但文件已结束</translation>
    </message>
    <message>
        <source>%1 stands where %2 should be</source>
        <translation>此处应为 %2，却是 %1</translation>
    </message>
    <message>
        <source>Generator sets are being monitored</source>
        <translation>正在监控发电机组</translation>
    </message>
    <message>
        <source>Say what work was done.</source>
        <translation>请填写所做的保养项目。</translation>
    </message>
    <message>
        <source>The date of a service cannot lie in the future.</source>
        <translation>保养日期不能晚于今天。</translation>
    </message>
    <message>
        <source>The engine has run only %1 h.</source>
        <translation>发动机只运行了 %1 h。</translation>
    </message>
    <message>
        <source>Give the running hours: the next &quot;%1&quot; is counted from them.</source>
        <translation>请填写运行小时数：下次“%1”将由此起算。</translation>
    </message>
    <message>
        <source>Entry %1 has been replaced by entry %2. Correct that one.</source>
        <translation>第 %1 条已被第 %2 条取代。请更正后者。</translation>
    </message>
    <message>
        <source>The sound server does not answer.</source>
        <translation>声音服务无应答。</translation>
    </message>
    <message>
        <source>Horn</source>
        <translation>警铃</translation>
    </message>
    <message>
        <source>No loudspeaker is connected.</source>
        <translation>未连接扬声器。</translation>
    </message>
    <message>
        <source>The sound is muted, or its volume is at zero.</source>
        <translation>声音已静音，或音量为零。</translation>
    </message>
    <message>
        <source>The audio device does not play.</source>
        <translation>音频设备无法播放。</translation>
    </message>
    <message>
        <source>Check the line</source>
        <translation>检查线路</translation>
    </message>
    <message>
        <source>It listens for two seconds and then reads a few times. It never writes.</source>
        <translation>先侦听两秒，再读取几次，绝不写入。</translation>
    </message>
    <message>
        <source>Line check</source>
        <translation>线路检查</translation>
    </message>
    <message>
        <source>Finding</source>
        <translation>结论</translation>
    </message>
    <message>
        <source>What to do</source>
        <translation>处理建议</translation>
    </message>
    <message>
        <source>There are no addresses on CAN.</source>
        <translation>CAN 总线上没有地址。</translation>
    </message>
    <message>
        <source>Findings and advice appear here</source>
        <translation>这里会显示结论和建议</translation>
    </message>
    <message>
        <source>Outside the documents</source>
        <translation>超出文档范围</translation>
    </message>
    <message>
        <source>Other gensets answer on this link as it is, and would be lost. It is better to change this controller&apos;s settings.</source>
        <translation>此链路上的其他机组在当前参数下通信正常，修改后将失去通信。最好改这台控制器的参数。</translation>
    </message>
    <message>
        <source>Compare</source>
        <translation>比对</translation>
    </message>
    <message>
        <source>Current and power can only be checked with the set on a steady load.</source>
        <translation>电流和功率只能在机组带稳定负载时核对。</translation>
    </message>
    <message>
        <source>Reading check</source>
        <translation>读数核对</translation>
    </message>
    <message>
        <source>Values</source>
        <translation>测点</translation>
    </message>
    <message>
        <source>Type what the controller&apos;s own display shows now</source>
        <translation>请输入控制器显示屏上当前的数值</translation>
    </message>
    <message>
        <source>Save these options</source>
        <translation>保存这些选项</translation>
    </message>
    <message>
        <source>The options are saved. Compare again to check them.</source>
        <translation>选项已保存。请再比对一次以确认。</translation>
    </message>
    <message>
        <source>No option needs changing.</source>
        <translation>没有需要修改的选项。</translation>
    </message>
    <message>
        <source>Start again</source>
        <translation>重新开始</translation>
    </message>
    <message>
        <source>Work each input and output, and hold it until it is ticked off.</source>
        <translation>逐一动作各输入输出，保持到该项打勾为止。</translation>
    </message>
    <message>
        <source>Clear every tick of %1?</source>
        <translation>清除 %1 的所有勾选？</translation>
    </message>
    <message>
        <source>Read</source>
        <translation>读取</translation>
    </message>
    <message>
        <source>It reads the range again and again until it is cancelled. What changes is lit up.</source>
        <translation>反复读取该范围，直到取消。有变化的值会高亮显示。</translation>
    </message>
    <message>
        <source>Registers</source>
        <translation>寄存器</translation>
    </message>
    <message>
        <source>CAN frames</source>
        <translation>CAN 数据帧</translation>
    </message>
    <message>
        <source>Coils</source>
        <translation>线圈</translation>
    </message>
    <message>
        <source>Input registers</source>
        <translation>输入寄存器</translation>
    </message>
    <message>
        <source>Discrete inputs</source>
        <translation>离散输入</translation>
    </message>
    <message>
        <source>Type</source>
        <translation>类型</translation>
    </message>
    <message>
        <source>First address</source>
        <translation>起始地址</translation>
    </message>
    <message>
        <source>How many</source>
        <translation>数量</translation>
    </message>
    <message>
        <source>Raw values and their meanings appear here</source>
        <translation>这里会显示原始值及其含义</translation>
    </message>
    <message>
        <source>Read at %1</source>
        <translation>读取于 %1</translation>
    </message>
    <message>
        <source>OK</source>
        <translation>确定</translation>
    </message>
    <message>
        <source>The vendor documents name no register that may be written. A wrong one can change the engine&apos;s protection.</source>
        <translation>厂家文档没有列出任何可写的寄存器。写错可能改变发动机的保护设置。</translation>
    </message>
    <message>
        <source>Send &quot;%1&quot; to %2?</source>
        <translation>向 %2 发送“%1”？</translation>
    </message>
    <message>
        <source>Scan</source>
        <translation>扫描</translation>
    </message>
    <message>
        <source>A scan only reads. Polling goes on beside it, more slowly.</source>
        <translation>扫描只读不写。其间轮询照常进行，只是变慢。</translation>
    </message>
    <message>
        <source>Every baud rate</source>
        <translation>所有波特率</translation>
    </message>
    <message>
        <source>Every parity</source>
        <translation>所有校验方式</translation>
    </message>
    <message>
        <source>Both stop bits</source>
        <translation>两种停止位</translation>
    </message>
    <message>
        <source>Serial settings</source>
        <translation>串口参数</translation>
    </message>
    <message>
        <source>Family</source>
        <translation>系列</translation>
    </message>
    <message>
        <source>Addresses</source>
        <translation>地址范围</translation>
    </message>
    <message>
        <source>Controllers that answer are listed here</source>
        <translation>这里会列出有应答的控制器</translation>
    </message>
    <message>
        <source>Add to the site…</source>
        <translation>加入站点…</translation>
    </message>
    <message>
        <source>Nothing new has been found.</source>
        <translation>尚未发现新的控制器。</translation>
    </message>
    <message>
        <source>Controllers found: %1.</source>
        <translation>找到 %1 个控制器。</translation>
    </message>
    <message>
        <source>Already in the site</source>
        <translation>已在站点中</translation>
    </message>
    <message>
        <source>Working…</source>
        <translation>正在处理…</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>取消</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>时间</translation>
    </message>
    <message>
        <source>Direction</source>
        <translation>方向</translation>
    </message>
    <message>
        <source>Traffic</source>
        <translation>报文监视</translation>
    </message>
    <message>
        <source>No frames yet</source>
        <translation>尚无报文</translation>
    </message>
    <message>
        <source>Frames appear while a genset is polled or a tool runs.</source>
        <translation>轮询机组或运行工具时，报文会显示在这里。</translation>
    </message>
    <message>
        <source>Words, bytes, or an address such as #2</source>
        <translation>文字、字节或地址（如 #2）</translation>
    </message>
    <message>
        <source>Faults only</source>
        <translation>只看异常</translation>
    </message>
    <message>
        <source>Pause</source>
        <translation>暂停</translation>
    </message>
    <message>
        <source>Empty the list</source>
        <translation>清空列表</translation>
    </message>
    <message>
        <source>Save a capture…</source>
        <translation>保存抓包…</translation>
    </message>
    <message>
        <source>The last %1 frames are kept, also while another page is open.</source>
        <translation>保留最近 %1 帧，切换到其他页面时也会继续记录。</translation>
    </message>
    <message>
        <source>Accounts</source>
        <translation>账户</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>保存</translation>
    </message>
    <message>
        <source>Role</source>
        <translation>角色</translation>
    </message>
    <message>
        <source>A viewer watches. An operator also gives commands and handles alarms. An engineer also changes the site. With no accounts, everybody is an engineer.</source>
        <translation>观察员只能查看；操作员还可下达命令、处理报警；工程师还可修改站点。未设账户时，所有人都是工程师。</translation>
    </message>
    <message>
        <source>Add…</source>
        <translation>添加…</translation>
    </message>
    <message>
        <source>Edit…</source>
        <translation>编辑…</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>删除</translation>
    </message>
    <message>
        <source>Log out when idle for</source>
        <translation>无操作自动退出登录</translation>
    </message>
    <message>
        <source>MQTT broker</source>
        <translation>MQTT 服务器</translation>
    </message>
    <message>
        <source>TCP port</source>
        <translation>TCP 端口</translation>
    </message>
    <message>
        <source>Topic prefix</source>
        <translation>主题前缀</translation>
    </message>
    <message>
        <source>Encrypt with TLS</source>
        <translation>使用 TLS 加密</translation>
    </message>
    <message>
        <source>CA certificate file</source>
        <translation>CA 证书文件</translation>
    </message>
    <message>
        <source>Password file</source>
        <translation>密码文件</translation>
    </message>
    <message>
        <source>The system&apos;s</source>
        <translation>使用系统证书</translation>
    </message>
    <message>
        <source>Or the variable %1</source>
        <translation>或环境变量 %1</translation>
    </message>
    <message>
        <source>General</source>
        <translation>常规</translation>
    </message>
    <message>
        <source>Leave the model&apos;s options at their defaults unless the readings differ from the controller&apos;s own display.</source>
        <translation>除非读数与控制器显示屏不一致，否则请保持型号选项的默认值。</translation>
    </message>
    <message>
        <source>A mains is connected</source>
        <translation>接有市电</translation>
    </message>
    <message>
        <source>A load that is without power for longer raises an alarm.</source>
        <translation>负载失电超过此时间即报警。</translation>
    </message>
    <message>
        <source>Limits</source>
        <translation>限值</translation>
    </message>
    <message>
        <source>Names and scales</source>
        <translation>名称与换算</translation>
    </message>
    <message>
        <source>Fuel and service</source>
        <translation>燃油与保养</translation>
    </message>
    <message>
        <source>Search the link instead…</source>
        <translation>改为搜索该链路…</translation>
    </message>
    <message>
        <source>Choose the model on the controller&apos;s label</source>
        <translation>请按控制器铭牌选择型号</translation>
    </message>
    <message>
        <source>Default (%1)</source>
        <translation>默认（%1）</translation>
    </message>
    <message>
        <source>When</source>
        <translation>条件</translation>
    </message>
    <message>
        <source>Deadband</source>
        <translation>回差</translation>
    </message>
    <message>
        <source>Delay</source>
        <translation>延时</translation>
    </message>
    <message>
        <source>Only running</source>
        <translation>仅运行时</translation>
    </message>
    <message>
        <source>Priority</source>
        <translation>优先级</translation>
    </message>
    <message>
        <source>Add a limit</source>
        <translation>添加限值</translation>
    </message>
    <message>
        <source>A limit raises an alarm here. The controller does not act on it.</source>
        <translation>限值只在本程序中报警，控制器不会因此动作。</translation>
    </message>
    <message>
        <source>Below</source>
        <translation>低于</translation>
    </message>
    <message>
        <source>Above</source>
        <translation>高于</translation>
    </message>
    <message>
        <source>Turn off retries and the read cache in the gateway&apos;s own settings. With either on, one command can operate a breaker twice.</source>
        <translation>请在网关自身的设置中关闭重试和读取缓存。只要其中一项开启，一条命令就可能使开关动作两次。</translation>
    </message>
    <message>
        <source>Port or adapter</source>
        <translation>端口或适配器</translation>
    </message>
    <message>
        <source>Host</source>
        <translation>主机</translation>
    </message>
    <message>
        <source>Default</source>
        <translation>默认</translation>
    </message>
    <message>
        <source>Reply timeout</source>
        <translation>应答超时</translation>
    </message>
    <message>
        <source>Gap between requests</source>
        <translation>请求间隔</translation>
    </message>
    <message>
        <source>Shortest poll interval</source>
        <translation>最短轮询周期</translation>
    </message>
    <message>
        <source>None found. Plug the adapter in, or type its name.</source>
        <translation>未找到。请插入适配器或输入其名称。</translation>
    </message>
    <message>
        <source>A link with gensets cannot change to or from MQTT. Add a new link instead.</source>
        <translation>已有机组的链路不能改为 MQTT，也不能由 MQTT 改为其他类型。请另建一条链路。</translation>
    </message>
    <message>
        <source>User manual</source>
        <translation>用户手册</translation>
    </message>
    <message>
        <source>Back</source>
        <translation>返回</translation>
    </message>
    <message>
        <source>Own name</source>
        <translation>自定义名称</translation>
    </message>
    <message>
        <source>Unit</source>
        <translation>单位</translation>
    </message>
    <message>
        <source>Scale</source>
        <translation>系数</translation>
    </message>
    <message>
        <source>Offset</source>
        <translation>偏移</translation>
    </message>
    <message>
        <source>A sensor shows the controller&apos;s reading times the scale, plus the offset.</source>
        <translation>传感器的显示值等于控制器读数乘以系数，再加上偏移。</translation>
    </message>
    <message>
        <source>Log in</source>
        <translation>登录</translation>
    </message>
    <message>
        <source>Shelve</source>
        <translation>搁置</translation>
    </message>
    <message>
        <source>Reason</source>
        <translation>原因</translation>
    </message>
    <message>
        <source>Duration</source>
        <translation>时长</translation>
    </message>
    <message>
        <source>It will not sound meanwhile. If it is still on then, it comes back.</source>
        <translation>搁置期间不会鸣响。到期时若仍未恢复，将重新报警。</translation>
    </message>
    <message>
        <source>Remove the tag from %1? Make sure that the work is finished.</source>
        <translation>摘除 %1 的检修牌？请确认检修已经结束。</translation>
    </message>
    <message>
        <source>Remove tag</source>
        <translation>摘牌</translation>
    </message>
    <message>
        <source>Place tag</source>
        <translation>挂牌</translation>
    </message>
    <message>
        <source>While %1 is tagged, this program sends it nothing but Stop.</source>
        <translation>%1 挂牌期间，本程序只会向其发送停机命令。</translation>
    </message>
    <message>
        <source>Who, their telephone, and what work</source>
        <translation>姓名、电话和作业内容</translation>
    </message>
    <message>
        <source>A tag is not a lock-out. The set can still start by itself or from its own panel.</source>
        <translation>挂牌不等于上锁隔离。机组仍可能自动开机，或被人从机旁面板开机。</translation>
    </message>
    <message>
        <source>Open the file</source>
        <translation>打开文件</translation>
    </message>
    <message>
        <source>No program on this computer opens %1.</source>
        <translation>本机没有可打开 %1 的程序。</translation>
    </message>
    <message>
        <source>The model, link or address of %1 has changed. Is it still the same machine?</source>
        <translation>%1 的型号、链路或地址已更改。它还是同一台机组吗？</translation>
    </message>
    <message>
        <source>The same machine keeps its runs, events and trends. A different machine begins a record of its own under a new id, and the old record stays with the old machine.</source>
        <translation>同一台机组会保留其运行记录、事件和趋势。另一台机组将使用新的 ID 重新开始记录，原有记录仍归原机组。</translation>
    </message>
    <message>
        <source>Same machine</source>
        <translation>同一台机组</translation>
    </message>
    <message>
        <source>Different machine</source>
        <translation>另一台机组</translation>
    </message>
    <message>
        <source>Nothing was saved.</source>
        <translation>未保存任何更改。</translation>
    </message>
    <message>
        <source>Set up the service</source>
        <translation>设置服务</translation>
    </message>
    <message>
        <source>Keep monitoring when I log out</source>
        <translation>注销后继续监视</translation>
    </message>
    <message>
        <source>A service will poll this site, keep its alarms and record its history whenever the computer is on. The horn sounds only while a window is open.</source>
        <translation>只要计算机开着，服务就会轮询此站点、保持其报警并记录历史。只有窗口打开时才会发出报警声。</translation>
    </message>
    <message>
        <source>The site moves to %1, with its tags, history and profiles. This takes an administrator&apos;s password. Nothing is monitored while the files are copied.</source>
        <translation>站点将连同其检修牌、历史记录和型号文件一起移至 %1。此操作需要管理员密码。复制文件期间不进行任何监视。</translation>
    </message>
    <message>
        <source>This is already the service&apos;s site. Setting up turns it on.</source>
        <translation>这已是服务的站点。设置后将启用服务。</translation>
    </message>
    <message>
        <source>To do it by hand, quit Genset Desk and run this in an administrator&apos;s command prompt. Then open %1.</source>
        <translation>如需手动设置，请退出 Genset Desk，在管理员命令提示符中运行以下命令，然后打开 %1。</translation>
    </message>
    <message>
        <source>To do it by hand, quit Genset Desk and run this in a terminal. Then open %1.</source>
        <translation>如需手动设置，请退出 Genset Desk，在终端中运行以下命令，然后打开 %1。</translation>
    </message>
    <message>
        <source>Copy the command</source>
        <translation>复制命令</translation>
    </message>
    <message>
        <source>Waiting for the password. The site is still monitored.</source>
        <translation>正在等待输入密码。站点仍在监视中。</translation>
    </message>
    <message>
        <source>NOT MONITORING. The site is moving to the service…</source>
        <translation>当前未监视。正在将站点移交给服务…</translation>
    </message>
    <message>
        <source>The service was not set up.</source>
        <translation>服务未设置成功。</translation>
    </message>
    <message>
        <source>No administrator agreed to it.</source>
        <translation>未获得管理员授权。</translation>
    </message>
    <message>
        <source>Test connection</source>
        <translation>测试连接</translation>
    </message>
    <message>
        <source>Save it as %1</source>
        <translation>仍保存为 %1</translation>
    </message>
    <message>
        <source>The station is online. Gensets: %1</source>
        <translation>站点在线。机组数：%1</translation>
    </message>
    <message>
        <source>Sharing</source>
        <translation>共享</translation>
    </message>
    <message>
        <source>With a broker, other desks can watch this site&apos;s gensets. They cannot command them.</source>
        <translation>设置 MQTT 服务器后，其他操作台可以查看本站机组，但不能发出命令。</translation>
    </message>
    <message>
        <source>Announce to Home Assistant</source>
        <translation>向 Home Assistant 通告</translation>
    </message>
    <message>
        <source>With a database, this site&apos;s history is copied there, and that of the stations it follows is read from there.</source>
        <translation>设置数据库后，本站的历史记录会复制到其中，所跟随站点的历史记录也从中读取。</translation>
    </message>
    <message>
        <source>PostgreSQL connection</source>
        <translation>PostgreSQL 连接</translation>
    </message>
    <message>
        <source>Remove the link %1 and every genset on it?</source>
        <translation>删除链路 %1 及其上的所有机组？</translation>
    </message>
    <message>
        <source>Remove %1? It will no longer be monitored.</source>
        <translation>删除 %1？它将不再受监控。</translation>
    </message>
    <message>
        <source>Site settings</source>
        <translation>站点设置</translation>
    </message>
    <message>
        <source>Keep a history</source>
        <translation>保存历史记录</translation>
    </message>
    <message>
        <source>Days of every sample</source>
        <translation>完整数据保留天数</translation>
    </message>
    <message>
        <source>Years of events and roll-ups</source>
        <translation>事件和汇总保留年数</translation>
    </message>
    <message>
        <source>History file: %1</source>
        <translation>历史文件：%1</translation>
    </message>
    <message>
        <source>What is older than this is deleted for good.</source>
        <translation>超过保留期的数据将被永久删除。</translation>
    </message>
    <message>
        <source>This site has no gensets yet</source>
        <translation>本站点还没有机组</translation>
    </message>
    <message>
        <source>Waiting for the station to say which gensets it has. The Links page shows whether it can be heard.</source>
        <translation>正在等待对方站点告知其机组。可在“链路”页查看能否收到该站点的数据。</translation>
    </message>
    <message>
        <source>Add a controller, and it appears here with its state and its alarms.</source>
        <translation>添加控制器后，其状态和报警会显示在这里。</translation>
    </message>
    <message>
        <source>Connect to a controller</source>
        <translation>连接控制器</translation>
    </message>
    <message>
        <source>%1 abnormal</source>
        <translation>%1 台异常</translation>
    </message>
    <message>
        <source>none abnormal</source>
        <translation>均无异常</translation>
    </message>
    <message>
        <source>Site totals</source>
        <translation>站点汇总</translation>
    </message>
    <message>
        <source>Loads on mains</source>
        <translation>市电供电</translation>
    </message>
    <message>
        <source>On generator</source>
        <translation>发电供电</translation>
    </message>
    <message>
        <source>Dead loads</source>
        <translation>负载失电</translation>
    </message>
    <message>
        <source>Output</source>
        <translation>总出力</translation>
    </message>
    <message>
        <source>%1 (incomplete)</source>
        <translation>%1（不完整）</translation>
    </message>
    <message>
        <source>%1 (cleared)</source>
        <translation>%1（已恢复）</translation>
    </message>
    <message>
        <source>Shelved: %1</source>
        <translation>已搁置：%1</translation>
    </message>
    <message>
        <source>%1 ago</source>
        <translation>%1 前</translation>
    </message>
    <message>
        <source>Acknowledge</source>
        <translation>确认</translation>
    </message>
    <message>
        <source>All of these are acknowledged.</source>
        <translation>这些报警均已确认。</translation>
    </message>
    <message>
        <source>%1 more…</source>
        <translation>还有 %1 条…</translation>
    </message>
    <message>
        <source>Of any class</source>
        <translation>各类别通用</translation>
    </message>
    <message>
        <source>Lamp test (hold)</source>
        <translation>试灯（按住）</translation>
    </message>
    <message>
        <source>Annunciator</source>
        <translation>光字牌</translation>
    </message>
    <message>
        <source>Undocumented</source>
        <translation>无文档说明</translation>
    </message>
    <message>
        <source>Not checked on hardware</source>
        <translation>未经实机验证</translation>
    </message>
    <message>
        <source>&quot;%1&quot; cannot be given for another %2 s.</source>
        <translation>还需等待 %2 秒才能发送“%1”。</translation>
    </message>
    <message>
        <source>This is a normal stop, with cooling. It is not an emergency stop.</source>
        <translation>这是带散热的正常停机，不是紧急停机。</translation>
    </message>
    <message>
        <source>The engine may start. Make sure that nobody is working on it.</source>
        <translation>发动机可能起动。请确认无人在机组上作业。</translation>
    </message>
    <message>
        <source>Carrying %1.</source>
        <translation>正在带载 %1。</translation>
    </message>
    <message>
        <source>The generator is carrying the load.</source>
        <translation>发电机正在带载。</translation>
    </message>
    <message>
        <source>The mains has failed.</source>
        <translation>市电已故障。</translation>
    </message>
    <message>
        <source>The load will stay without power.</source>
        <translation>负载将继续失电。</translation>
    </message>
    <message>
        <source>Whether it is carrying load is not known. If it is, the load may lose power.</source>
        <translation>无法得知机组是否带载。如果带载，负载可能失电。</translation>
    </message>
    <message>
        <source>The load is on the mains.</source>
        <translation>负载由市电供电。</translation>
    </message>
    <message>
        <source>The load will lose power, unless it has another source.</source>
        <translation>除非另有电源，负载将失电。</translation>
    </message>
    <message>
        <source>The load will lose power.</source>
        <translation>负载将失电。</translation>
    </message>
    <message>
        <source>The state of the mains is not known. The load may lose power.</source>
        <translation>市电状态未知。负载可能失电。</translation>
    </message>
    <message>
        <source>The load will be without power until the mains breaker closes.</source>
        <translation>市电合闸之前，负载将失电。</translation>
    </message>
    <message>
        <source>Who supplies the load is not known. It may lose power.</source>
        <translation>负载的供电来源未知，可能失电。</translation>
    </message>
    <message>
        <source>The load will be without power until the generator breaker closes.</source>
        <translation>发电合闸之前，负载将失电。</translation>
    </message>
    <message>
        <source>The generator has no voltage, so the load will lose power.</source>
        <translation>发电机没有电压，负载将失电。</translation>
    </message>
    <message>
        <source>Out of Auto mode, it will neither start nor transfer the load by itself when the mains fails or returns.</source>
        <translation>退出自动模式后，市电故障或恢复时机组不会自动开机，也不会自动切换负载。</translation>
    </message>
    <message>
        <source>Out of Auto mode, the genset will not start by itself.</source>
        <translation>退出自动模式后，机组不会自行开机。</translation>
    </message>
    <message>
        <source>The engine is working at %1 load.</source>
        <translation>发动机当前负载率为 %1。</translation>
    </message>
    <message>
        <source>It is cooling down. Another Stop may cut the cooling short.</source>
        <translation>机组正在散热。再次停机可能提前结束散热。</translation>
    </message>
    <message>
        <source>This also resets the shutdown, if its cause has gone.</source>
        <translation>如果故障原因已消除，此操作还会复位停机报警。</translation>
    </message>
    <message>
        <source>The load has no power.</source>
        <translation>负载已失电。</translation>
    </message>
    <message>
        <source>Unless something calls for it to run, the genset will unload and stop.</source>
        <translation>如果没有开机条件，机组将卸载并停机。</translation>
    </message>
    <message>
        <source>The load may be transferred to the generator, with a break.</source>
        <translation>负载可能切换到发电机，其间会短暂断电。</translation>
    </message>
    <message>
        <source>It will not start while a shutdown is latched (%1). Remove the cause, then press Reset alarms.</source>
        <translation>停机报警（%1）未复位时机组不会开机。请排除故障，再按“报警复位”。</translation>
    </message>
    <message>
        <source>It will not start while a shutdown is latched (%1). Remove the cause, then press Stop to reset it.</source>
        <translation>停机报警（%1）未复位时机组不会开机。请排除故障，再按“停机”复位。</translation>
    </message>
    <message>
        <source>It will not start while a shutdown is latched (%1). Remove the cause, then reset it at the controller.</source>
        <translation>停机报警（%1）未复位时机组不会开机。请排除故障，再到控制器上复位。</translation>
    </message>
    <message>
        <source>In step</source>
        <translation>一致</translation>
    </message>
    <message>
        <source>%1 ahead</source>
        <translation>快 %1</translation>
    </message>
    <message>
        <source>%1 behind</source>
        <translation>慢 %1</translation>
    </message>
    <message>
        <source>Clock, as last read</source>
        <translation>时钟（上次读取）</translation>
    </message>
    <message>
        <source>Against this computer</source>
        <translation>与本机时间相比</translation>
    </message>
    <message>
        <source>Register map</source>
        <translation>寄存器表</translation>
    </message>
    <message>
        <source>Release date</source>
        <translation>发布日期</translation>
    </message>
    <message>
        <source>Rating</source>
        <translation>额定值</translation>
    </message>
    <message>
        <source>Connection</source>
        <translation>连接</translation>
    </message>
    <message>
        <source>Phase voltage</source>
        <translation>相电压</translation>
    </message>
    <message>
        <source>Line voltage</source>
        <translation>线电压</translation>
    </message>
    <message>
        <source>Current</source>
        <translation>电流</translation>
    </message>
    <message>
        <source>Power</source>
        <translation>功率</translation>
    </message>
    <message>
        <source>Phase</source>
        <translation>相</translation>
    </message>
    <message>
        <source>Fuel</source>
        <translation>燃油</translation>
    </message>
    <message>
        <source>In the tank</source>
        <translation>油箱存量</translation>
    </message>
    <message>
        <source>Hours left</source>
        <translation>可运行时间</translation>
    </message>
    <message>
        <source>At</source>
        <translation>估算条件</translation>
    </message>
    <message>
        <source>By</source>
        <translation>依据</translation>
    </message>
    <message>
        <source>Electrical</source>
        <translation>电气</translation>
    </message>
    <message>
        <source>Sensors</source>
        <translation>传感器</translation>
    </message>
    <message>
        <source>Dashboard</source>
        <translation>仪表盘</translation>
    </message>
    <message>
        <source>Engine fault codes</source>
        <translation>发动机故障码</translation>
    </message>
    <message>
        <source>Count</source>
        <translation>次数</translation>
    </message>
    <message>
        <source>Active (DM1)</source>
        <translation>当前 (DM1)</translation>
    </message>
    <message>
        <source>Past (DM2)</source>
        <translation>历史 (DM2)</translation>
    </message>
    <message>
        <source>No fault codes</source>
        <translation>无故障码</translation>
    </message>
    <message>
        <source>Fault codes unknown</source>
        <translation>故障码未知</translation>
    </message>
    <message>
        <source>Fault codes, not decoded</source>
        <translation>故障码（未解码）</translation>
    </message>
    <message>
        <source>Temperatures</source>
        <translation>温度</translation>
    </message>
    <message>
        <source>Pressures</source>
        <translation>压力</translation>
    </message>
    <message>
        <source>Fuel and air</source>
        <translation>燃油与进气</translation>
    </message>
    <message>
        <source>Exhaust</source>
        <translation>排气</translation>
    </message>
    <message>
        <source>No rating set</source>
        <translation>未设置额定值</translation>
    </message>
    <message>
        <source>%1 % load</source>
        <translation>负载率 %1 %</translation>
    </message>
    <message>
        <source>Data age</source>
        <translation>距上次更新</translation>
    </message>
    <message>
        <source>One-line diagram</source>
        <translation>单线图</translation>
    </message>
    <message>
        <source>Close breaker</source>
        <translation>合闸</translation>
    </message>
    <message>
        <source>Open breaker</source>
        <translation>分闸</translation>
    </message>
    <message>
        <source>Mains returning</source>
        <translation>市电恢复中</translation>
    </message>
    <message>
        <source>Position unknown</source>
        <translation>位置未知</translation>
    </message>
    <message>
        <source>Last command: %1</source>
        <translation>上次命令：%1</translation>
    </message>
    <message>
        <source>On mains</source>
        <translation>市电供电</translation>
    </message>
    <message>
        <source>Not supplied</source>
        <translation>失电</translation>
    </message>
    <message>
        <source>Not on generator</source>
        <translation>未由发电机供电</translation>
    </message>
    <message>
        <source>Load</source>
        <translation>负载</translation>
    </message>
    <message>
        <source>Has voltage</source>
        <translation>有电压</translation>
    </message>
    <message>
        <source>No voltage</source>
        <translation>无电压</translation>
    </message>
    <message>
        <source>Sending: %1…</source>
        <translation>正在发送：%1…</translation>
    </message>
    <message>
        <source>All values</source>
        <translation>全部数值</translation>
    </message>
    <message>
        <source>Quality</source>
        <translation>质量</translation>
    </message>
    <message>
        <source>Group</source>
        <translation>分组</translation>
    </message>
    <message>
        <source>The vendor documents leave this reading in doubt.</source>
        <translation>厂家文档对此读数的说明存疑。</translation>
    </message>
    <message>
        <source>A chart holds %1 values at most.</source>
        <translation>一张图最多显示 %1 个测点。</translation>
    </message>
    <message>
        <source>%1 of tank</source>
        <translation>油箱的 %1</translation>
    </message>
    <message>
        <source>End not seen yet</source>
        <translation>尚未见结束</translation>
    </message>
    <message>
        <source>Partly seen</source>
        <translation>记录不全</translation>
    </message>
    <message>
        <source>Event</source>
        <translation>事件</translation>
    </message>
    <message>
        <source>Details</source>
        <translation>详情</translation>
    </message>
    <message>
        <source>Nothing matches the filters</source>
        <translation>没有符合筛选条件的记录</translation>
    </message>
    <message>
        <source>Clear the search, or widen the filters.</source>
        <translation>请清除搜索内容，或放宽筛选条件。</translation>
    </message>
    <message>
        <source>Open recording</source>
        <translation>查看事故追忆</translation>
    </message>
    <message>
        <source>Events</source>
        <translation>事件记录</translation>
    </message>
    <message>
        <source>History</source>
        <translation>历史记录</translation>
    </message>
    <message>
        <source>Central history</source>
        <translation>中心历史库</translation>
    </message>
    <message>
        <source>This desk&apos;s history</source>
        <translation>本机历史记录</translation>
    </message>
    <message>
        <source>Export at the genset&apos;s own station, or query the central database.</source>
        <translation>请在机组所属的站点导出，或直接查询中心数据库。</translation>
    </message>
    <message>
        <source>This site keeps no history.</source>
        <translation>此站点不保存历史记录。</translation>
    </message>
    <message>
        <source>Time range</source>
        <translation>时间范围</translation>
    </message>
    <message>
        <source>Last %1 days</source>
        <translation>最近 %1 天</translation>
    </message>
    <message>
        <source>All time</source>
        <translation>全部时间</translation>
    </message>
    <message>
        <source>Last %1</source>
        <translation>最近 %1</translation>
    </message>
    <message>
        <source>Other range…</source>
        <translation>其他范围…</translation>
    </message>
    <message>
        <source>From</source>
        <translation>开始</translation>
    </message>
    <message>
        <source>To</source>
        <translation>结束</translation>
    </message>
    <message>
        <source>Trend</source>
        <translation>趋势</translation>
    </message>
    <message>
        <source>Choose values from the list</source>
        <translation>请从列表中选择测点</translation>
    </message>
    <message>
        <source>Nothing was recorded in this range</source>
        <translation>该时间范围内没有记录</translation>
    </message>
    <message>
        <source>In quarter hours</source>
        <translation>按 15 分钟汇总</translation>
    </message>
    <message>
        <source>The last %1 events are marked</source>
        <translation>只标出最近 %1 个事件</translation>
    </message>
    <message>
        <source>Back to now</source>
        <translation>回到实时</translation>
    </message>
    <message>
        <source>Save as PNG…</source>
        <translation>保存为 PNG…</translation>
    </message>
    <message>
        <source>Export CSV…</source>
        <translation>导出 CSV…</translation>
    </message>
    <message>
        <source>Scroll to zoom, and drag to pan.</source>
        <translation>滚动滚轮缩放，按住拖动平移。</translation>
    </message>
    <message>
        <source>The chart is following the clock.</source>
        <translation>曲线正在实时更新。</translation>
    </message>
    <message>
        <source>Monitors and controls generator sets with SmartGen controllers.</source>
        <translation>监控使用众智（SmartGen）控制器的发电机组。</translation>
    </message>
    <message>
        <source>Play a capture back, and send nothing.</source>
        <translation>回放抓包文件，不发送任何数据。</translation>
    </message>
    <message>
        <source>For gensetctl: write the report on standard input as a PDF.</source>
        <translation>供 gensetctl 使用：把标准输入中的报告写成 PDF。</translation>
    </message>
    <message>
        <source>Try the demo</source>
        <translation>试用演示</translation>
    </message>
    <message>
        <source>Send no commands and change nothing.</source>
        <translation>不发送命令，也不做任何更改。</translation>
    </message>
    <message>
        <source>Full screen</source>
        <translation>全屏</translation>
    </message>
    <message>
        <source>Wall display</source>
        <translation>大屏显示</translation>
    </message>
    <message>
        <source>Give only one of --site, --demo and --replay.</source>
        <translation>--site、--demo 和 --replay 只能指定一个。</translation>
    </message>
    <message>
        <source>Messages</source>
        <translation>消息</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>关闭</translation>
    </message>
    <message>
        <source>Recipients</source>
        <translation>接收方</translation>
    </message>
    <message>
        <source>Is told of</source>
        <translation>通知内容</translation>
    </message>
    <message>
        <source>These are told of alarms for as long as the site is monitored. Test each one after setting it up.</source>
        <translation>只要站点处于监控中，报警就会通知以下接收方。每设置一个，请测试一次。</translation>
    </message>
    <message>
        <source>Nobody is told of alarms</source>
        <translation>报警不会通知任何人</translation>
    </message>
    <message>
        <source>Send a test</source>
        <translation>发送测试</translation>
    </message>
    <message>
        <source>The list is empty.</source>
        <translation>列表为空。</translation>
    </message>
    <message>
        <source>Nobody would notice if this station died.</source>
        <translation>本监控站若停止运行，将无人知晓。</translation>
    </message>
    <message>
        <source>A URL is called every %1.</source>
        <translation>每 %1 调用一次网址。</translation>
    </message>
    <message>
        <source>Remove %1? It will no longer be told of alarms.</source>
        <translation>删除 %1？它将不再收到报警消息。</translation>
    </message>
    <message>
        <source>A station that has died sends no alarm. Give the URL of a monitoring service that tells you when the calls stop.</source>
        <translation>已停止运行的监控站发不出报警。请填写监测服务的网址，调用一旦中断，该服务会通知您。</translation>
    </message>
    <message>
        <source>Address (URL)</source>
        <translation>地址（URL）</translation>
    </message>
    <message>
        <source>Call it every</source>
        <translation>调用间隔</translation>
    </message>
    <message>
        <source>Never</source>
        <translation>从不</translation>
    </message>
    <message>
        <source>Access token</source>
        <translation>访问令牌</translation>
    </message>
    <message>
        <source>Signing secret</source>
        <translation>签名密钥</translation>
    </message>
    <message>
        <source>Recipient</source>
        <translation>接收方</translation>
    </message>
    <message>
        <source>The address and the secret are kept in a private file beside the site file, and are not shown again.</source>
        <translation>地址和密钥保存在站点文件旁的私密文件中，之后不再显示。</translation>
    </message>
    <message>
        <source>Send to</source>
        <translation>收件人</translation>
    </message>
    <message>
        <source>Send from</source>
        <translation>发件人</translation>
    </message>
    <message>
        <source>Chat id</source>
        <translation>会话编号</translation>
    </message>
    <message>
        <source>Only with TLS</source>
        <translation>仅使用 TLS</translation>
    </message>
    <message>
        <source>Private authority&apos;s certificate</source>
        <translation>私有证书机构的证书</translation>
    </message>
    <message>
        <source>Gensets (none for all)</source>
        <translation>机组（不选即全部）</translation>
    </message>
    <message>
        <source>If not acknowledged in</source>
        <translation>未确认多久后通知</translation>
    </message>
    <message>
        <source>At once</source>
        <translation>立即</translation>
    </message>
    <message>
        <source>Repeat until acknowledged</source>
        <translation>确认前重复通知</translation>
    </message>
    <message>
        <source>Daily summary at</source>
        <translation>每日汇总时间</translation>
    </message>
    <message>
        <source>Language</source>
        <translation>语言</translation>
    </message>
    <message>
        <source>The station&apos;s</source>
        <translation>与监控站相同</translation>
    </message>
    <message>
        <source>Give the recipient a name.</source>
        <translation>请为接收方命名。</translation>
    </message>
    <message>
        <source>Give the address.</source>
        <translation>请填写地址。</translation>
    </message>
    <message>
        <source>Acknowledge all listed</source>
        <translation>确认列表中全部</translation>
    </message>
    <message>
        <source>Open the genset</source>
        <translation>打开机组</translation>
    </message>
    <message>
        <source>All priorities</source>
        <translation>全部优先级</translation>
    </message>
    <message>
        <source>Class</source>
        <translation>类别</translation>
    </message>
    <message>
        <source>All classes</source>
        <translation>全部类别</translation>
    </message>
    <message>
        <source>Any status</source>
        <translation>全部状态</translation>
    </message>
    <message>
        <source>Active</source>
        <translation>未恢复</translation>
    </message>
    <message>
        <source>End shelving</source>
        <translation>结束搁置</translation>
    </message>
    <message>
        <source>Shelve…</source>
        <translation>搁置…</translation>
    </message>
    <message>
        <source>Select an alarm</source>
        <translation>请选择一条报警</translation>
    </message>
    <message>
        <source>Shutdowns and trips have a recording.</source>
        <translation>只有停机和跳闸报警才有事故追忆。</translation>
    </message>
    <message>
        <source>Select an alarm of one genset.</source>
        <translation>请选择单台机组的报警。</translation>
    </message>
    <message>
        <source>Several gensets on one link have stopped answering. Check what they share first: the cable, the adapter or the gateway, and its power.</source>
        <translation>同一链路上的多台机组已无应答。请先检查它们的公共部分：电缆、转换器或网关及其电源。</translation>
    </message>
    <message>
        <source>Its likely causes and what to check appear here.</source>
        <translation>这里会显示其可能原因和检查要点。</translation>
    </message>
    <message>
        <source>Silence stops the horn. Acknowledge says that you have seen an alarm. Neither resets the controller.</source>
        <translation>消音只停止警铃；确认表示您已看到报警。两者都不会复位控制器。</translation>
    </message>
    <message>
        <source>This was the first alarm of the shutdown.</source>
        <translation>这是本次停机的首出报警。</translation>
    </message>
    <message>
        <source>Came on %1 times, first at %2.</source>
        <translation>共出现 %1 次，首次在 %2。</translation>
    </message>
    <message>
        <source>Shelved for another %1: %2</source>
        <translation>还将搁置 %1：%2</translation>
    </message>
    <message>
        <source>Handled by %1.</source>
        <translation>处理人：%1。</translation>
    </message>
    <message>
        <source>It stays on until the controller itself is reset.</source>
        <translation>控制器本身复位之前，该报警会一直保持。</translation>
    </message>
    <message>
        <source>Support bundle…</source>
        <translation>技术支持包…</translation>
    </message>
    <message>
        <source>Commissioning</source>
        <translation>调试</translation>
    </message>
    <message>
        <source>These tools need a port, a gateway or a CAN adapter. Add one on the Links page.</source>
        <translation>这些工具需要串口、网关或 CAN 适配器。请在链路页添加。</translation>
    </message>
    <message>
        <source>Checklist and record</source>
        <translation>对点与记录</translation>
    </message>
    <message>
        <source>All events</source>
        <translation>全部事件</translation>
    </message>
    <message>
        <source>Shutdown recordings</source>
        <translation>事故追忆</translation>
    </message>
    <message>
        <source>State changes</source>
        <translation>状态变化</translation>
    </message>
    <message>
        <source>Commands</source>
        <translation>命令</translation>
    </message>
    <message>
        <source>Links</source>
        <translation>链路</translation>
    </message>
    <message>
        <source>Readiness, fuel and service</source>
        <translation>就绪情况、燃油与保养</translation>
    </message>
    <message>
        <source>Users and settings</source>
        <translation>用户与设置</translation>
    </message>
    <message>
        <source>Remove tag…</source>
        <translation>摘牌…</translation>
    </message>
    <message>
        <source>Tag for maintenance…</source>
        <translation>检修挂牌…</translation>
    </message>
    <message>
        <source>Change the model…</source>
        <translation>更改型号…</translation>
    </message>
    <message>
        <source>Enter the rating…</source>
        <translation>输入额定值…</translation>
    </message>
    <message>
        <source>It answers, but its state and values are not being read in time. The Links page shows what fails.</source>
        <translation>控制器有应答，但状态和数值未能及时读到。详情见“链路”页。</translation>
    </message>
    <message>
        <source>Last contact %1 ago</source>
        <translation>上次通信在 %1 前</translation>
    </message>
    <message>
        <source>No contact yet</source>
        <translation>尚未建立通信</translation>
    </message>
    <message>
        <source>Not in use</source>
        <translation>未使用</translation>
    </message>
    <message>
        <source>Connected</source>
        <translation>已连接</translation>
    </message>
    <message>
        <source>Gensets</source>
        <translation>机组</translation>
    </message>
    <message>
        <source>Began</source>
        <translation>开始时间</translation>
    </message>
    <message>
        <source>Energy</source>
        <translation>发电量</translation>
    </message>
    <message>
        <source>Peak load</source>
        <translation>最大负载</translation>
    </message>
    <message>
        <source>Fuel used</source>
        <translation>耗油量</translation>
    </message>
    <message>
        <source>Time to load</source>
        <translation>切换用时</translation>
    </message>
    <message>
        <source>Remarks</source>
        <translation>说明</translation>
    </message>
    <message>
        <source>Runs and outages</source>
        <translation>运行与停电</translation>
    </message>
    <message>
        <source>Show the trend</source>
        <translation>查看曲线</translation>
    </message>
    <message>
        <source>Test report…</source>
        <translation>试验报告…</translation>
    </message>
    <message>
        <source>Monthly summary…</source>
        <translation>月度汇总…</translation>
    </message>
    <message>
        <source>Time to load is from the mains failing to the generator on load, give or take the polling.</source>
        <translation>切换用时指从市电故障到发电带载的时间，± 为轮询带来的误差。</translation>
    </message>
    <message>
        <source>Runs and reports</source>
        <translation>运行与报告</translation>
    </message>
    <message>
        <source>Select a run of one of the site&apos;s gensets.</source>
        <translation>请选择本站机组的一次运行。</translation>
    </message>
    <message>
        <source>Each run and each mains failure is listed by itself. Try a longer range.</source>
        <translation>每次运行和每次市电故障都会自动列出。可尝试更长的时间范围。</translation>
    </message>
    <message>
        <source>Recent sites</source>
        <translation>最近的站点</translation>
    </message>
    <message>
        <source>That month has not begun yet.</source>
        <translation>该月份尚未开始。</translation>
    </message>
    <message>
        <source>No</source>
        <translation>否</translation>
    </message>
    <message>
        <source>Changes of readiness, and refuelling</source>
        <translation>就绪变化与加油</translation>
    </message>
    <message>
        <source>None was recorded.</source>
        <translation>没有记录。</translation>
    </message>
    <message>
        <source>Service journal</source>
        <translation>保养记录</translation>
    </message>
    <message>
        <source>Readiness at %1</source>
        <translation>%1 的就绪情况</translation>
    </message>
    <message>
        <source>Monthly site summary</source>
        <translation>站点月度汇总</translation>
    </message>
    <message>
        <source>%1, removed</source>
        <translation>%1（已删除）</translation>
    </message>
    <message>
        <source>Recorded</source>
        <translation>记录覆盖率</translation>
    </message>
    <message>
        <source>Runs</source>
        <translation>运行次数</translation>
    </message>
    <message>
        <source>Running time</source>
        <translation>运行时间</translation>
    </message>
    <message>
        <source>Warnings and faults</source>
        <translation>警告与故障</translation>
    </message>
    <message>
        <source>Load test held</source>
        <translation>带载试验达标</translation>
    </message>
    <message>
        <source>Load test</source>
        <translation>带载试验</translation>
    </message>
    <message>
        <source>Recorded is the share of %1 to %2 with live readings; the figures cover only that. A run across the month&apos;s edge counts in proportion to its time.</source>
        <translation>记录覆盖率指 %1 至 %2 之间有实时读数的时间比例，各项数字只涵盖这部分时间。跨月的运行按时间比例计入。</translation>
    </message>
    <message>
        <source>Mains outages</source>
        <translation>市电停电</translation>
    </message>
    <message>
        <source>Runs that ended in a shutdown</source>
        <translation>因停机报警而终止的运行</translation>
    </message>
    <message>
        <source>Shutdowns and trips</source>
        <translation>停机与跳闸</translation>
    </message>
    <message>
        <source>Prepared by</source>
        <translation>编制人</translation>
    </message>
    <message>
        <source>Checked by</source>
        <translation>审核人</translation>
    </message>
    <message>
        <source>Save as PDF…</source>
        <translation>保存为 PDF…</translation>
    </message>
    <message>
        <source>Test load, of the rated power</source>
        <translation>试验负载（占额定功率）</translation>
    </message>
    <message>
        <source>To be held for</source>
        <translation>保持时间</translation>
    </message>
    <message>
        <source>Run and load test record</source>
        <translation>运行与带载试验记录</translation>
    </message>
    <message>
        <source>Month</source>
        <translation>月份</translation>
    </message>
    <message>
        <source>Only the last %1 are listed.</source>
        <translation>只列出最近 %1 条。</translation>
    </message>
    <message>
        <source>Lowest</source>
        <translation>最低</translation>
    </message>
    <message>
        <source>Highest</source>
        <translation>最高</translation>
    </message>
    <message>
        <source>Each row is a mean, taken from quarter-hour roll-ups that may reach beyond the run.</source>
        <translation>每行为平均值，取自 15 分钟汇总数据，可能包含运行前后的时间。</translation>
    </message>
    <message>
        <source>Each row is the mean until the next.</source>
        <translation>每行为到下一行为止的平均值。</translation>
    </message>
    <message>
        <source>The run ended in a shutdown: %1</source>
        <translation>本次运行因停机报警而终止：%1</translation>
    </message>
    <message>
        <source>Rated power</source>
        <translation>额定功率</translation>
    </message>
    <message>
        <source>Longest time with every reading at %1 kW or more: %2</source>
        <translation>所有读数均不低于 %1 kW 的最长时间：%2</translation>
    </message>
    <message>
        <source>Readings</source>
        <translation>读数</translation>
    </message>
    <message>
        <source>Alarms and switching</source>
        <translation>报警与操作</translation>
    </message>
    <message>
        <source>Tested by</source>
        <translation>试验人</translation>
    </message>
    <message>
        <source>Witnessed by</source>
        <translation>见证人</translation>
    </message>
    <message>
        <source>Loads not supplied: %1</source>
        <translation>负载失电：%1</translation>
    </message>
    <message>
        <source>Offline: %1</source>
        <translation>离线：%1</translation>
    </message>
    <message>
        <source>Mains failed: %1</source>
        <translation>市电故障：%1</translation>
    </message>
    <message>
        <source>State unknown: %1</source>
        <translation>状态未知：%1</translation>
    </message>
    <message>
        <source>A running tool slows the polling</source>
        <translation>调试工具正在运行，轮询变慢</translation>
    </message>
    <message>
        <source>No audio device</source>
        <translation>没有音频设备</translation>
    </message>
    <message>
        <source>Unacknowledged: %1</source>
        <translation>未确认：%1</translation>
    </message>
    <message>
        <source>Fleet</source>
        <translation>机组总览</translation>
    </message>
    <message>
        <source>Trends</source>
        <translation>趋势曲线</translation>
    </message>
    <message>
        <source>Its station goes on, but no alarm will sound at this desk.</source>
        <translation>监控站会继续运行，但本操作台的警铃不会再响。</translation>
    </message>
    <message>
        <source>Its gensets will no longer be monitored, and no alarm will sound.</source>
        <translation>其机组将不再受到监视，也不会再有报警声。</translation>
    </message>
    <message>
        <source>Stop monitoring</source>
        <translation>停止监视</translation>
    </message>
    <message>
        <source>Close this site?</source>
        <translation>关闭该站点？</translation>
    </message>
    <message>
        <source>Only one program can poll a site, but this one can read its history.</source>
        <translation>一个站点只能由一个程序轮询，但本窗口可以查看其历史记录。</translation>
    </message>
    <message>
        <source>Read the history</source>
        <translation>查看历史记录</translation>
    </message>
    <message>
        <source>%1 (attached)</source>
        <translation>%1（已接入）</translation>
    </message>
    <message>
        <source>Close the window of this site?</source>
        <translation>关闭该站点的窗口？</translation>
    </message>
    <message>
        <source>Site files (*.json)</source>
        <translation>站点文件 (*.json)</translation>
    </message>
    <message>
        <source>No site is open.</source>
        <translation>尚未打开站点。</translation>
    </message>
    <message>
        <source>&amp;Site</source>
        <translation>站点(&amp;S)</translation>
    </message>
    <message>
        <source>New site…</source>
        <translation>新建站点…</translation>
    </message>
    <message>
        <source>Open…</source>
        <translation>打开…</translation>
    </message>
    <message>
        <source>Replay a capture…</source>
        <translation>回放抓包…</translation>
    </message>
    <message>
        <source>Leave the replay</source>
        <translation>退出回放</translation>
    </message>
    <message>
        <source>Leave the demo</source>
        <translation>退出演示</translation>
    </message>
    <message>
        <source>Site settings…</source>
        <translation>站点设置…</translation>
    </message>
    <message>
        <source>Accounts…</source>
        <translation>账户…</translation>
    </message>
    <message>
        <source>Sharing…</source>
        <translation>共享…</translation>
    </message>
    <message>
        <source>Save as…</source>
        <translation>另存为…</translation>
    </message>
    <message>
        <source>Log in or out</source>
        <translation>登录或退出登录</translation>
    </message>
    <message>
        <source>Quit</source>
        <translation>退出</translation>
    </message>
    <message>
        <source>&amp;Go</source>
        <translation>转到(&amp;G)</translation>
    </message>
    <message>
        <source>Next page</source>
        <translation>下一页</translation>
    </message>
    <message>
        <source>Previous page</source>
        <translation>上一页</translation>
    </message>
    <message>
        <source>Find a genset</source>
        <translation>查找机组</translation>
    </message>
    <message>
        <source>&amp;Horn</source>
        <translation>警铃(&amp;H)</translation>
    </message>
    <message>
        <source>Silence</source>
        <translation>消音</translation>
    </message>
    <message>
        <source>Test the horn</source>
        <translation>试铃</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation>视图(&amp;V)</translation>
    </message>
    <message>
        <source>Light theme</source>
        <translation>浅色主题</translation>
    </message>
    <message>
        <source>Dark theme</source>
        <translation>深色主题</translation>
    </message>
    <message>
        <source>Units</source>
        <translation>单位</translation>
    </message>
    <message>
        <source>H&amp;elp</source>
        <translation>帮助(&amp;E)</translation>
    </message>
    <message>
        <source>About</source>
        <translation>关于</translation>
    </message>
    <message>
        <source>Genset Desk %1, on Qt %2.
Free software under the GNU GPL, version 3 or later, with no warranty. It is not a SmartGen product.</source>
        <translation>Genset Desk %1，基于 Qt %2。
自由软件，依 GNU GPL 第 3 版或更新版本发布，不提供任何担保。本软件不是 SmartGen 的产品。</translation>
    </message>
    <message>
        <source>Navigation</source>
        <translation>导航</translation>
    </message>
    <message>
        <source>The horn is not sounding.</source>
        <translation>警铃未在鸣响。</translation>
    </message>
    <message>
        <source>Links up: %1 of %2</source>
        <translation>链路正常：%1 / %2</translation>
    </message>
    <message>
        <source>Log out %1 (%2)</source>
        <translation>退出 %1（%2）</translation>
    </message>
    <message>
        <source>Site status</source>
        <translation>站点状态</translation>
    </message>
    <message>
        <source>Dismiss</source>
        <translation>关闭提示</translation>
    </message>
    <message>
        <source>NO HISTORY</source>
        <translation>不保存历史</translation>
    </message>
    <message>
        <source>HISTORY ONLY</source>
        <translation>仅查看历史</translation>
    </message>
    <message>
        <source>VIEW ONLY</source>
        <translation>只读</translation>
    </message>
    <message>
        <source>FOLLOWER</source>
        <translation>跟随站</translation>
    </message>
    <message>
        <source>Medium and low</source>
        <translation>中和低</translation>
    </message>
    <message>
        <source>Monitoring faults</source>
        <translation>监控故障</translation>
    </message>
    <message>
        <source>Record a service…</source>
        <translation>记录保养…</translation>
    </message>
    <message>
        <source>Correct…</source>
        <translation>更正…</translation>
    </message>
    <message>
        <source>Select an entry that has not been replaced.</source>
        <translation>请选择一条未被取代的记录。</translation>
    </message>
    <message>
        <source>%1 of %2 ready</source>
        <translation>%2 台中 %1 台就绪</translation>
    </message>
    <message>
        <source>No service has been recorded</source>
        <translation>尚无保养记录</translation>
    </message>
    <message>
        <source>Set the intervals in each genset&apos;s settings, on the Links page.</source>
        <translation>请在“链路”页面各机组的设置中设定保养周期。</translation>
    </message>
    <message>
        <source>, </source>
        <translation>，</translation>
    </message>
    <message>
        <source>Battery</source>
        <translation>电池</translation>
    </message>
    <message>
        <source>Last start</source>
        <translation>上次起动</translation>
    </message>
    <message>
        <source>%1: type a plain number, such as 400 or 12.5.</source>
        <translation>%1：请只输入数字，如 400 或 12.5。</translation>
    </message>
    <message>
        <source>Correct entry %1</source>
        <translation>更正第 %1 条</translation>
    </message>
    <message>
        <source>Record a service</source>
        <translation>记录保养</translation>
    </message>
    <message>
        <source>Made in error</source>
        <translation>此条有误</translation>
    </message>
    <message>
        <source>The old entry stays in the journal, marked as replaced.</source>
        <translation>原记录仍会保留，并标记为已取代。</translation>
    </message>
    <message>
        <source>Service intervals</source>
        <translation>保养周期</translation>
    </message>
    <message>
        <source>Months</source>
        <translation>月数</translation>
    </message>
    <message>
        <source>Use with no load</source>
        <translation>空载油耗</translation>
    </message>
    <message>
        <source>Use at the rated power</source>
        <translation>额定功率油耗</translation>
    </message>
    <message>
        <source>Remind a standby set after (days)</source>
        <translation>备用机组提醒间隔（天）</translation>
    </message>
    <message>
        <source>Add an interval</source>
        <translation>添加周期</translation>
    </message>
    <message>
        <source>Each is due until its last service is in the journal.</source>
        <translation>每一项在录入其上次保养之前都视为到期。</translation>
    </message>
    <message>
        <source>The rates of fuel use need the tank&apos;s size.</source>
        <translation>设置油耗需要先填写油箱容量。</translation>
    </message>
    <message>
        <source>Give each service interval its work, and hours or months.</source>
        <translation>请为每个保养周期填写项目，以及小时数或月数。</translation>
    </message>
    <message>
        <source>%1: 1 genset</source>
        <translation>%1：1 台机组</translation>
    </message>
    <message>
        <source>%1: %2 gensets</source>
        <translation>%1：%2 台机组</translation>
    </message>
    <message>
        <source>Since</source>
        <translation>发生时间</translation>
    </message>
    <message>
        <source>Alarm</source>
        <translation>报警</translation>
    </message>
    <message>
        <source>First out</source>
        <translation>首出</translation>
    </message>
    <message>
        <source>Link %1</source>
        <translation>链路 %1</translation>
    </message>
    <message>
        <source>Search</source>
        <translation>搜索</translation>
    </message>
    <message>
        <source>Fail the mains</source>
        <translation>市电失电</translation>
    </message>
    <message>
        <source>Pull the cable</source>
        <translation>拔掉电缆</translation>
    </message>
    <message>
        <source>Raise alarm</source>
        <translation>触发报警</translation>
    </message>
    <message>
        <source>Clear warnings</source>
        <translation>清除警告</translation>
    </message>
    <message>
        <source>Simulator</source>
        <translation>模拟器</translation>
    </message>
    <message>
        <source>Replay</source>
        <translation>回放</translation>
    </message>
    <message>
        <source>Add, and look for more</source>
        <translation>添加并继续查找</translation>
    </message>
    <message>
        <source>Add and open</source>
        <translation>添加并打开</translation>
    </message>
    <message>
        <source>Type the settings instead…</source>
        <translation>改为手动输入设置…</translation>
    </message>
    <message>
        <source>Done</source>
        <translation>完成</translation>
    </message>
    <message>
        <source>%1 closes the connection. Check that no other program is connected to it, and that this is its TCP port for Modbus.</source>
        <translation>%1 断开了连接。请检查是否有其他程序连接着它，以及这是否是它用于 Modbus 的 TCP 端口。</translation>
    </message>
    <message>
        <source>Check that the controller has power.</source>
        <translation>检查控制器是否已通电。</translation>
    </message>
    <message>
        <source>Swap the wires A and B. Makers do not agree on which is which.</source>
        <translation>对调 A、B 两根线。各厂家对 A、B 的标法不一致。</translation>
    </message>
    <message>
        <source>Look up Module Address in the controller&apos;s menu, and type it below.</source>
        <translation>在控制器菜单中查看模块地址，并在下方输入。</translation>
    </message>
    <message>
        <source>Give the gateway&apos;s serial side the controller&apos;s settings: 9600 baud and no parity, as it comes from the factory.</source>
        <translation>把网关的串口参数设得与控制器一致：出厂时为 9600 波特、无校验。</translation>
    </message>
    <message>
        <source>Check the TCP port, and that no other program is connected to it.</source>
        <translation>检查 TCP 端口，并确认没有其他程序连接着它。</translation>
    </message>
    <message>
        <source>If the computer has several ports, go back and choose another.</source>
        <translation>若电脑有多个串口，请返回并选择另一个。</translation>
    </message>
    <message>
        <source>Controllers on %1</source>
        <translation>%1 上的控制器</translation>
    </message>
    <message>
        <source>Its address, if you know it</source>
        <translation>控制器地址（如已知）</translation>
    </message>
    <message>
        <source>Search again</source>
        <translation>重新搜索</translation>
    </message>
    <message>
        <source>The search has stopped.</source>
        <translation>搜索已停止。</translation>
    </message>
    <message>
        <source>Searching…</source>
        <translation>正在搜索…</translation>
    </message>
    <message>
        <source>This controller cannot join the line yet</source>
        <translation>此控制器暂时不能加入该线路</translation>
    </message>
    <message>
        <source>All controllers on a line need the same baud rate and parity. Change them in this controller&apos;s own menu, and then search again.</source>
        <translation>同一线路上所有控制器的波特率和校验必须相同。请在此控制器的菜单中修改，然后重新搜索。</translation>
    </message>
    <message>
        <source>This connection cannot be used</source>
        <translation>无法使用此连接</translation>
    </message>
    <message>
        <source>Something answers at address %1, but not clearly. Check A and B, the 120 Ω termination, that no two controllers have this address, and that no other master is on the line.</source>
        <translation>地址 %1 有应答，但不清晰。请检查 A、B 线和 120 Ω 终端电阻，并确认没有两台控制器使用此地址、线路上没有其他主站。</translation>
    </message>
    <message>
        <source>Looking for more controllers</source>
        <translation>正在查找更多控制器</translation>
    </message>
    <message>
        <source>No other controller answered</source>
        <translation>没有其他控制器应答</translation>
    </message>
    <message>
        <source>Those with a tick are in the site and are being monitored. If they are all, click Done.</source>
        <translation>带勾的已加入站点，正在监控。若已齐全，请点击“完成”。</translation>
    </message>
    <message>
        <source>The likeliest addresses come first. You can add a controller as soon as it answers.</source>
        <translation>先搜索最可能的地址。控制器一有应答即可添加。</translation>
    </message>
    <message>
        <source>No controller has answered yet. The search goes on</source>
        <translation>还没有控制器应答，搜索仍在继续</translation>
    </message>
    <message>
        <source>No controller answered</source>
        <translation>没有控制器应答</translation>
    </message>
    <message>
        <source>It is another model</source>
        <translation>是其他型号</translation>
    </message>
    <message>
        <source>Standby duty: raise an alarm when it is not in Auto</source>
        <translation>备用机组：不在自动模式时报警</translation>
    </message>
    <message>
        <source>Which model is on the controller&apos;s label?</source>
        <translation>控制器铭牌上是哪个型号？</translation>
    </message>
    <message>
        <source>What the operators call it</source>
        <translation>值班员对它的称呼</translation>
    </message>
    <message>
        <source>From the nameplate. The gauges take their scales from it.</source>
        <translation>见机组铭牌。仪表的量程据此确定。</translation>
    </message>
    <message>
        <source>Power (kW)</source>
        <translation>功率（kW）</translation>
    </message>
    <message>
        <source>Voltage (V)</source>
        <translation>电压（V）</translation>
    </message>
    <message>
        <source>Frequency (Hz)</source>
        <translation>频率（Hz）</translation>
    </message>
    <message>
        <source>Speed (rpm)</source>
        <translation>转速（rpm）</translation>
    </message>
    <message>
        <source>Give the genset a name.</source>
        <translation>请为机组命名。</translation>
    </message>
    <message>
        <source>Type the gateway&apos;s address, with its TCP port if that is not 502: 192.168.1.20 or 192.168.1.20:4001.</source>
        <translation>请输入网关地址；TCP 端口不是 502 时请一并输入，如 192.168.1.20 或 192.168.1.20:4001。</translation>
    </message>
    <message>
        <source>How is the controller connected?</source>
        <translation>控制器是如何连接的？</translation>
    </message>
    <message>
        <source>Choose where it is. The search finds its address and baud rate, and only reads.</source>
        <translation>请选择连接位置。程序会搜索它的地址和波特率，搜索只读不写。</translation>
    </message>
    <message>
        <source>Serial port</source>
        <translation>串口</translation>
    </message>
    <message>
        <source>A USB to RS-485 adapter, or a built-in port.</source>
        <translation>USB 转 RS-485 适配器或内置串口。</translation>
    </message>
    <message>
        <source>No serial port was found. Plug the adapter in, and it appears here. If it does not, install its driver.</source>
        <translation>未找到串口。插入适配器后，它会显示在这里；若没有显示，请安装其驱动程序。</translation>
    </message>
    <message>
        <source>Or type its name</source>
        <translation>或输入其名称</translation>
    </message>
    <message>
        <source>Gateway</source>
        <translation>网关</translation>
    </message>
    <message>
        <source>RS-485 over the network. The search finds out whether it speaks Modbus TCP or RTU over TCP.</source>
        <translation>通过网络连接 RS-485。搜索会自动判断它使用 Modbus TCP 还是 RTU over TCP。</translation>
    </message>
    <message>
        <source>Host, or host:port</source>
        <translation>主机，或 主机:端口</translation>
    </message>
    <message>
        <source>For an SG81 converter. Any serial port is listed, since it may be an SLCAN adapter.</source>
        <translation>用于 SG81 协议转换模块。串口也可能是 SLCAN 适配器，因此一并列出。</translation>
    </message>
    <message>
        <source>No CAN adapter was found. Plug it in and install its driver.</source>
        <translation>未找到 CAN 适配器。请插入适配器并安装其驱动程序。</translation>
    </message>
    <message>
        <source>Find</source>
        <translation>查找</translation>
    </message>
    <message>
        <source>In the site as %1</source>
        <translation>站点中已有：%1</translation>
    </message>
    <message>
        <source>Click a port or an adapter, or type its name first.</source>
        <translation>请先点击串口或适配器，或输入其名称。</translation>
    </message>
</context>
</TS>
